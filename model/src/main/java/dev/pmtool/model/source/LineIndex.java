package dev.pmtool.model.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts between offsets in a text and its lines. The index is built when first needed. */
public final class LineIndex {
  private final String text;
  private final int[] splices;
  private int @Nullable [] starts;

  public LineIndex(String text) {
    this(text, new int[0]);
  }

  /** Takes, beside the text, the offsets at which a line began before it was joined to another. */
  public LineIndex(String text, int[] splices) {
    this.text = text;
    this.splices = splices.clone();
  }

  /** Returns the offset of the line break that follows an offset, or else the text's length. */
  public static int endOfLine(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** Returns a line, counted from 1, without its ending and cut to a number of characters. */
  public Optional<String> line(int number, int longest) {
    int[] all = starts();
    if (number < 1 || number > all.length) {
      return Optional.empty();
    }
    int start = all[number - 1];
    int length = lastOffset(number - 1) - start;
    return Optional.of(text.substring(start, start + Math.min(length, longest)));
  }

  /** Returns the line that holds an offset, counted from 1. */
  public int lineOf(int offset) {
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
  public int columnOf(int offset) {
    return offset - starts()[lineOf(offset) - 1] + 1;
  }

  /** Returns the offset of a line and column, or the nearest to it that exists. */
  public int offsetOf(int line, int column) {
    int[] all = starts();
    int index = Math.min(Math.max(line, 1), all.length) - 1;

    return all[index] + Math.min(Math.max(column, 1) - 1, lastOffset(index) - all[index]);
  }

  private int lastOffset(int index) {
    int[] all = starts();
    return index + 1 < all.length ? all[index + 1] - 1 : text.length();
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
