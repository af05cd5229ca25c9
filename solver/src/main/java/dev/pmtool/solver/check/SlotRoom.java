package dev.pmtool.solver.check;

import dev.pmtool.model.layout.Partition;

/**
 * How large an image a slot takes.
 *
 * @param largestImage in bytes, with its header and signature
 * @param largestUpdate the same for an image that must also pass through the slot's partner
 */
public record SlotRoom(Partition slot, long largestImage, long largestUpdate) {}
