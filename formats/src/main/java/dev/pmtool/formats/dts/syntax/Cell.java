package dev.pmtool.formats.dts.syntax;

import org.jspecify.annotations.Nullable;

/** A number in a property's value, or a reference that stands in place of one. */
public final class Cell {
  private final long value;
  private final @Nullable NodeReference reference;

  Cell(long value) {
    this.value = value;
    this.reference = null;
  }

  Cell(NodeReference reference) {
    this.value = 0;
    this.reference = reference;
  }

  /** Returns the number, which is unsigned; 0 for a reference. */
  public long value() {
    return value;
  }

  /** Returns the reference, or null if this is a number. */
  @Nullable NodeReference reference() {
    return reference;
  }

  public boolean isReference() {
    return reference != null;
  }
}
