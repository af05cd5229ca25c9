package dev.pmtool.formats.dts.memory;

import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Macros;
import java.util.List;

/**
 * Serial NOR chips. They erase 4 KiB at a time, but two of Zephyr's drivers report pages of 64 KiB
 * unless Kconfig says otherwise.
 */
public final class SerialNor {
  static final long SECTOR = 0x1000;

  private static final long DEFAULT_PAGE = 0x10000;
  private static final String JEDEC = "jedec,spi-nor";
  private static final String NORDIC = "nordic,qspi-nor";
  private static final List<String> KINDS =
      List.of(JEDEC, NORDIC, "st,stm32-qspi-nor", "st,stm32-ospi-nor", "st,stm32-xspi-nor");

  private SerialNor() {}

  /**
   * Warns if the partitions of a region would not work with the pages that its driver reports by
   * default. The layout must have its roles.
   */
  public static void warnOfDefaultPages(
      Layout layout, Region region, DtNode memory, List<Macros> config, Log log) {
    String option = pageOption(memory);
    if (option.isEmpty() || configuredPage(memory, config) > 0) {
      return;
    }
    for (Partition partition : layout.partitionsIn(region)) {
      String problem = problemWithDefaultPages(layout, region, partition);
      if (!problem.isEmpty()) {
        log.report(
            Diagnostic.warning(
                    Code.ASSUMED,
                    partition.at(),
                    "the driver of `"
                        + memory.reference()
                        + "` reports 64 KiB pages unless "
                        + option
                        + " says otherwise, and `"
                        + partition.name()
                        + "` "
                        + problem)
                .hint(
                    "set "
                        + option
                        + "=4096 in every image, and give pm such a .config with --config"));
        return;
      }
    }
  }

  static boolean isOne(DtNode memory) {
    for (String kind : KINDS) {
      if (memory.isCompatible(kind)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the size of one write; 0 for any other kind of memory. */
  static long writeSize(DtNode memory) {
    if (memory.isCompatible(NORDIC)) {
      return 4;
    }
    return isOne(memory) ? 1 : 0;
  }

  /** Returns the largest page size that any image's Kconfig gives to a chip's driver, or 0. */
  static long configuredPage(DtNode memory, List<Macros> config) {
    String option = pageOption(memory);
    long page = 0;
    for (Macros macros : option.isEmpty() ? List.<Macros>of() : config) {
      page = Math.max(page, macros.integer(option).orElse(0));
    }
    return page;
  }

  private static String pageOption(DtNode memory) {
    if (memory.isCompatible(NORDIC)) {
      return "CONFIG_NORDIC_QSPI_NOR_FLASH_LAYOUT_PAGE_SIZE";
    }
    return memory.isCompatible(JEDEC) ? "CONFIG_SPI_NOR_FLASH_LAYOUT_PAGE_SIZE" : "";
  }

  private static String problemWithDefaultPages(Layout layout, Region region, Partition partition) {
    if (partition.isFiller()) {
      return "";
    }
    long offset = partition.address() - region.base();
    if (offset % DEFAULT_PAGE != 0 || partition.size() % DEFAULT_PAGE != 0) {
      return "at " + partition.range() + " is off a 64 KiB boundary";
    }
    Role.Pair pair = partition.role().pair();
    String name = pair == null ? null : pair.partner();
    Partition partner = name == null ? null : layout.partition(name).orElse(null);
    if (partner == null || partner.region().equals(region.name())) {
      return "";
    }
    Sectors sectors = layout.regionOf(partner).sectors();
    return sectors.isKnown() && sectors.sizeAt(partner.address()) < DEFAULT_PAGE
        ? "is paired with `"
            + partner.name()
            + "`, whose sectors have "
            + Bytes.human(sectors.sizeAt(partner.address()))
        : "";
  }
}
