package dev.pmtool.solver.check;

import dev.pmtool.model.text.Words;

/** How MCUboot installs an update. */
public enum SwapMode {
  MOVE,
  OFFSET,
  SCRATCH,
  OVERWRITE,
  XIP;

  /** Returns the word that {@code --swap} takes. */
  public String keyword() {
    return Words.of(this);
  }

  /** Tells whether the mode works with a primary slot that is larger by some bytes, or smaller. */
  boolean accepts(long primaryExcess, long page) {
    return primaryExcess == 0
        || (this == MOVE && primaryExcess == page)
        || (this == OFFSET && primaryExcess == -page);
  }

  /** Tells whether the trailer records each sector's progress, to resume after a power cut. */
  boolean swaps() {
    return this != OVERWRITE && this != XIP;
  }
}
