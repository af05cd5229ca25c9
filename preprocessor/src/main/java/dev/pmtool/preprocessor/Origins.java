package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import java.util.Arrays;
import java.util.BitSet;

/** Where each stretch of the output came from. Arrays keep it small for long outputs. */
final class Origins {
  private final Position wholeFile;
  private final BitSet verbatim = new BitSet();
  private int[] starts = new int[64];
  private int[] offsets = new int[starts.length];
  private SplicedText[] sources = new SplicedText[starts.length];
  private int count;

  /** Takes the position to give if there is no output at all. */
  Origins(Position wholeFile) {
    this.wholeFile = wholeFile;
  }

  /**
   * Records where the output from {@code start} on came from.
   *
   * @param copied it has the source's own characters, rather than those of a macro used there
   */
  void add(int start, SplicedText source, int offset, boolean copied) {
    int last = count - 1;
    if (last >= 0
        && sources[last] == source
        && verbatim.get(last) == copied
        && offset == offsets[last] + (copied ? start - starts[last] : 0)) {
      return;
    }
    if (last >= 0 && starts[last] == start) {
      count--;
    } else if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      offsets = Arrays.copyOf(offsets, 2 * count);
      sources = Arrays.copyOf(sources, 2 * count);
    }
    starts[count] = start;
    offsets[count] = offset;
    sources[count] = source;
    verbatim.set(count++, copied);
  }

  Position positionOf(int outputOffset) {
    if (count == 0) {
      return wholeFile;
    }
    int found = Arrays.binarySearch(starts, 0, count, outputOffset);
    int index = found >= 0 ? found : -found - 2;
    int distance = verbatim.get(index) ? outputOffset - starts[index] : 0;
    return sources[index].positionOf(offsets[index] + distance);
  }
}
