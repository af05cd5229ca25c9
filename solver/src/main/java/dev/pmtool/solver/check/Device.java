package dev.pmtool.solver.check;

import java.util.Map;
import java.util.Optional;

/**
 * What the user knows of the device and a layout does not say.
 *
 * @param eraseSizes page sizes by region, which win over the layout's own; the one under {@link
 *     #EVERY_REGION} holds for the other regions
 * @param writeSize the fewest bytes that flash can be written in
 */
public record Device(Map<String, Long> eraseSizes, Optional<SwapMode> swap, long writeSize) {
  public static final String EVERY_REGION = "";

  /** The write size of Nordic's flash. */
  public static final long DEFAULT_WRITE_SIZE = 4;

  public Device {
    eraseSizes = Map.copyOf(eraseSizes);
  }
}
