package dev.pmtool.model.device;

import dev.pmtool.model.text.Words;

/** How MCUboot installs an update. */
public enum SwapMode {
  /** Swaps the slots, after moving the primary's image up by one sector. */
  MOVE,
  /** Swaps the slots; the update starts at the secondary's second sector. */
  OFFSET,
  /** Swaps the slots through a scratch partition. */
  SCRATCH,
  /** Copies the update over the primary slot, with no way back. */
  OVERWRITE,
  /** Runs the newer image from whichever slot holds it. */
  XIP,
  /** Has one slot only. */
  SINGLE,
  /** The secondary slot holds a loader, which rewrites the primary. */
  LOADER;

  /** Returns the word that {@code --swap} takes. */
  public String keyword() {
    return Words.of(this);
  }

  /** Tells whether the trailer records each sector's progress, to resume after a power cut. */
  public boolean swaps() {
    return this == MOVE || this == OFFSET || this == SCRATCH;
  }

  /** Tells whether MCUboot copies an update from the secondary slot to the primary. */
  public boolean copies() {
    return swaps() || this == OVERWRITE;
  }
}
