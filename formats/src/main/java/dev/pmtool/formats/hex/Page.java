package dev.pmtool.formats.hex;

import java.util.BitSet;
import java.util.List;

/** An aligned block of addresses, of which any may hold a byte. Fixed once it is in an image. */
final class Page {
  static final int SIZE = 1024;

  private final byte[] bytes = new byte[SIZE];
  private final BitSet filled = new BitSet(SIZE);

  /** Returns the first address of the page that holds an address. */
  static long baseOf(long address) {
    return address & -SIZE;
  }

  /** Stores bytes, and returns the offset of the first that held another value, or -1. */
  int put(int offset, byte[] data, int from, int length) {
    int clash = firstDifference(offset, data, from, length);
    System.arraycopy(data, from, bytes, offset, length);
    filled.set(offset, offset + length);
    return clash;
  }

  /** Returns a new page in which another's bytes replace this one's. */
  Page under(Page top) {
    Page both = new Page();
    for (Page layer : List.of(this, top)) {
      for (int start = layer.nextFilled(0); start < SIZE; ) {
        int end = layer.nextEmpty(start);
        both.put(start, layer.bytes, start, end - start);
        start = layer.nextFilled(end);
      }
    }
    return both;
  }

  /** Returns the first offset at which both pages hold a byte, but not the same, or -1. */
  int firstDifference(Page other) {
    return filled.stream()
        .filter(i -> other.filled.get(i) && bytes[i] != other.bytes[i])
        .findFirst()
        .orElse(-1);
  }

  private int firstDifference(int offset, byte[] data, int from, int length) {
    for (int i = nextFilled(offset); i < offset + length; i = nextFilled(i + 1)) {
      if (bytes[i] != data[from + i - offset]) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the first offset from the given on that holds a byte, or {@link #SIZE}. */
  int nextFilled(int from) {
    int next = filled.nextSetBit(from);
    return next < 0 ? SIZE : next;
  }

  int nextEmpty(int from) {
    return filled.nextClearBit(from);
  }

  /** Returns the offset after the last byte. */
  int end() {
    return filled.length();
  }

  /** Counts the bytes held between two offsets. */
  int count(int from, int to) {
    return filled.get(from, to).cardinality();
  }

  void copy(int offset, byte[] target, int length) {
    System.arraycopy(bytes, offset, target, 0, length);
  }
}
