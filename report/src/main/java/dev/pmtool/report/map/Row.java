package dev.pmtool.report.map;

import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.List;

/**
 * One line of a map: a partition, or a gap between partitions.
 *
 * @param depth how many rows enclose it
 * @param span a container's members
 * @param remark what the nesting alone would hide, such as an overlap; empty if nothing
 * @param filled how many of its bytes the given images take; 0 if none was given
 */
record Row(
    String name,
    Kind kind,
    long address,
    long size,
    int depth,
    List<String> span,
    String remark,
    long filled) {
  /** What the bytes are for. */
  enum Kind {
    PARTITION,
    CONTAINER,
    PADDING,
    /** In use although no partition says so, as by an ESP bootloader. */
    RESERVED,
    FREE;

    String word() {
      return Words.of(this);
    }
  }

  static Row free(long start, long end) {
    return new Row("(free)", Kind.FREE, start, end - start, 0, List.of(), "", 0);
  }

  static Row reserved(long start, long end, String purpose) {
    return new Row("(reserved)", Kind.RESERVED, start, end - start, 0, List.of(), purpose, 0);
  }

  long end() {
    return address + size;
  }

  /** Returns how full it is, as in {@code 12 KiB (25%)}; empty if it holds no data. */
  String fullness() {
    return filled == 0 ? "" : Bytes.human(filled) + " (" + Labels.percent(filled, size) + ")";
  }
}
