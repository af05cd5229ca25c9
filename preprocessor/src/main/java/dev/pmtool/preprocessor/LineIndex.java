package dev.pmtool.preprocessor;

import org.jspecify.annotations.Nullable;

/** Converts between offsets in a text and its lines. The index is built when first needed. */
final class LineIndex {
  private final String text;
  private final int[] splices;
  private int @Nullable [] starts;

  /** Takes, beside the text, the offsets at which a line began before it was joined to another. */
  LineIndex(String text, int[] splices) {
    this.text = text;
    this.splices = splices;
  }

  /** Returns the line that holds an offset, counted from 1. */
  int lineOf(int offset) {
    int[] all = starts();
    int low = 0;
    int high = all.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all[middle] <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns an offset's column, counted from 1. */
  int columnOf(int offset) {
    return offset - starts()[lineOf(offset) - 1] + 1;
  }

  /** Returns the offset of a line and column, or the nearest to it that exists. */
  int offsetOf(int line, int column) {
    int[] all = starts();
    int index = Math.min(Math.max(line, 1), all.length) - 1;
    int last = index + 1 < all.length ? all[index + 1] - 1 : text.length();
    return all[index] + Math.min(Math.max(column, 1) - 1, last - all[index]);
  }

  private int[] starts() {
    if (starts == null) {
      int breaks = 0;
      for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
        breaks++;
      }
      int[] all = new int[1 + breaks + splices.length];
      int count = 1;
      int splice = 0;
      int next = text.indexOf('\n');
      while (count < all.length) {
        if (splice < splices.length && (next < 0 || splices[splice] <= next)) {
          all[count++] = splices[splice++];
        } else {
          all[count++] = next + 1;
          next = text.indexOf('\n', next + 1);
        }
      }
      starts = all;
    }
    return starts;
  }
}
