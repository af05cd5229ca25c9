package dev.pmtool.solver.safe.plan;

import dev.pmtool.model.device.SwapMode;
import org.jspecify.annotations.Nullable;

/**
 * Two slots between which MCUboot updates an image.
 *
 * @param mode null if none is known; the slots must then have sectors of one size
 * @param shared one has {@code share_size} of the other
 */
public record PlannedPair(
    OuterPartition primary, OuterPartition secondary, @Nullable SwapMode mode, boolean shared) {}
