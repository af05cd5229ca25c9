package dev.pmtool.model.device;

import java.util.List;

/**
 * A chip that {@code --soc} can name.
 *
 * @param regions its on-chip memories, flash first and SRAM second
 * @param flashLabel the node label of its program memory in Zephyr's devicetree
 * @param ramLabel the same for its SRAM
 * @param symbol the Kconfig symbol that a build for it sets
 */
public record Chip(
    String name, List<Region> regions, String flashLabel, String ramLabel, String symbol) {
  public Chip {
    regions = List.copyOf(regions);
  }

  public Region flash() {
    return regions.get(0);
  }
}
