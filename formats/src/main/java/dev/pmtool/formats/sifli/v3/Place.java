package dev.pmtool.formats.sifli.v3;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;

/**
 * An offset in a region.
 *
 * @param region as the table spells it
 * @param at where the region is named
 */
record Place(String region, long offset, Position at) {
  /** Returns the name of its memory, which is the same for each spelling of a region. */
  String memory() {
    return Memory.nameOf(region);
  }

  @Override
  public String toString() {
    return "offset " + Bytes.hex(offset) + " of `" + region + "`";
  }
}
