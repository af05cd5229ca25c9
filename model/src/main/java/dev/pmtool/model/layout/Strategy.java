package dev.pmtool.model.layout;

import dev.pmtool.model.text.Words;

/** How rules place partitions in a region. */
public enum Strategy {
  /** Packed from the lowest address, in the order of definition. */
  START_TO_END,
  /** Packed from the highest address, in the order of definition. */
  END_TO_START,
  /** Ordered by placement rules around a dynamic partition that takes what is left. */
  COMPLEX;

  /** Returns the word that files and flags use. */
  public String keyword() {
    return Words.of(this);
  }
}
