package dev.pmtool.formats.dts.syntax;

/** How a property's value is written. */
public enum Shape {
  EMPTY("has no value"),
  /** Only 32-bit cells, each a number or a reference. */
  CELLS("is a list of cells"),
  /** Cells, of which some are 64 bits wide and count as two. */
  WIDE_CELLS("has 64-bit cells"),
  BYTES("is a list of bytes"),
  STRINGS("is text"),
  /** One reference, outside angle brackets. */
  PATH("is a path"),
  COMPOUND("is a compound value");

  private final String description;

  Shape(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Returns the shape of a value that goes on, after a comma, with another part. */
  Shape followedBy(Shape next) {
    if (this == EMPTY || (this == next && this != PATH)) {
      return next;
    }
    return isCells() && next.isCells() ? WIDE_CELLS : COMPOUND;
  }

  boolean isCells() {
    return this == CELLS || this == WIDE_CELLS;
  }
}
