package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Regions for a Partition Manager file that comes without any. Each is marked as inferred, ends
 * where its last partition does, and has a device only if a partition names one.
 */
public final class InferredRegions {
  /** On-chip flash and RAM start on such a boundary, on every chip that Partition Manager knows. */
  private static final long ON_CHIP_BOUNDARY = 16L << 20;

  /** Other memories count from 0, or from the start of a window into which they are mapped. */
  private static final long WINDOW_BOUNDARY = 256L << 20;

  private static final Set<String> REGISTER_AREAS = Set.of("otp", "bootconf");
  private static final String ADVICE = "state the regions with `--soc` or `--regions-file`";

  private InferredRegions() {}

  /** Returns regions that are good for looking at a layout, and warns that they are inferred. */
  public static List<Region> of(List<Partition> partitions, Position file, Log log) {
    List<Region> regions = infer(partitions, false, file);
    if (!regions.isEmpty()) {
      log.report(announcement(regions, file).hint(ADVICE));
    }
    return regions;
  }

  /**
   * Returns regions that are good for solving, and warns that they are inferred.
   *
   * @throws Refusal unless the file is a frozen one. In a file that pins only some partitions,
   *     nothing tells how large a memory is
   */
  public static List<Region> ofFrozen(List<Partition> partitions, Position file, Log log) {
    List<Region> regions = infer(partitions, true, file);
    Layout layout = new Layout(regions, partitions);
    // An ESP-IDF table needs no `app`; its flash ends with its last row.
    boolean table = EspRows.anyIn(partitions) && layout.region(Region.FLASH).isPresent();
    if (!table) {
      requireRest(layout, Region.FLASH, Partition.APP, file);
    }
    if (layout.region(Region.SRAM).isPresent()) {
      requireRest(layout, Region.SRAM, Region.SRAM, file);
    }
    Diagnostic warning = announcement(regions, file);
    if (!table && layout.region(Region.FLASH).orElseThrow().device().isEmpty()) {
      warning = warning.note("flash has no known device, so its partitions get no `PM_*_ID`");
    }
    log.report(warning.hint(ADVICE));
    return regions;
  }

  /**
   * Tells whether a static file is a frozen one whose regions are not those listed. Where they are
   * the same, the list serves better, since it may give sectors too.
   */
  public static boolean overrule(List<Partition> statics, List<Region> listed) {
    try {
      List<Region> frozen =
          statics.isEmpty() || EspRows.anyIn(statics)
              ? listed
              : ofFrozen(statics, Position.COMMAND_LINE, new Log());
      return !outlines(frozen).equals(outlines(listed));
    } catch (Refusal notFrozen) {
      return false;
    }
  }

  /** Returns all that decides addresses and macros. */
  private static Set<List<?>> outlines(List<Region> regions) {
    Set<List<?>> outlines = new HashSet<>();
    for (Region region : regions) {
      outlines.add(
          Arrays.asList(
              region.name(),
              region.range(),
              region.strategy(),
              region.dynamicPartition(),
              region.device()));
    }
    return outlines;
  }

  private static void requireRest(Layout layout, String region, String rest, Position file) {
    Optional<Partition> partition = layout.partition(rest);
    if (partition.isEmpty() || !partition.get().region().equals(region)) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, file, "nothing says how large `" + region + "` is")
              .note("the static file has no `" + rest + "`, so it does not cover the region")
              .hint(ADVICE));
    }
  }

  private static Diagnostic announcement(List<Region> regions, Position file) {
    Diagnostic warning =
        Diagnostic.warning(Code.ASSUMED, file, "the regions are inferred from the partitions");
    for (Region region : regions) {
      warning = warning.note("`" + region.name() + "` is taken to be " + region.range());
    }
    return warning;
  }

  private static List<Region> infer(List<Partition> partitions, boolean frozen, Position file) {
    Map<String, List<Partition>> byRegion = new TreeMap<>();
    for (Partition partition : partitions) {
      List<Partition> members = byRegion.getOrDefault(partition.region(), new ArrayList<>());
      members.add(partition);
      byRegion.put(partition.region(), members);
    }
    List<Region> regions = new ArrayList<>();
    for (Map.Entry<String, List<Partition>> entry : byRegion.entrySet()) {
      regions.add(region(entry.getKey(), entry.getValue(), frozen, file));
    }
    return regions;
  }

  private static Region region(
      String name, List<Partition> partitions, boolean frozen, Position file) {
    long lowest = Long.MAX_VALUE;
    long end = 0;
    String device = "";
    String driver = "";
    String dynamic = null;
    for (Partition partition : partitions) {
      lowest = Math.min(lowest, partition.address());
      end = Math.max(end, partition.end());
      if (partition.extras().provenance().get("device") instanceof Value.Text token) {
        device = token.text();
      }
      if (partition.extras().provenance().get("default_driver_kconfig")
          instanceof Value.Text symbol) {
        driver = symbol.text();
      }
      // Where flash has a dynamic partition of another name, `app` is a container around it.
      if (partition.name().equals(Partition.APP) && partition.span().size() == 1) {
        dynamic = partition.span().get(0);
      }
    }
    long base = frozen && startsWithItsRest(name, partitions, lowest) ? lowest : base(name, lowest);
    Region region = Region.of(name, base, end - base, file).asInferred().withDevice(device, driver);
    return switch (name) {
      case Region.FLASH -> region.withStrategy(Strategy.COMPLEX, dynamic);
      case Region.SRAM -> region.withStrategy(Strategy.COMPLEX, Region.SRAM);
      default -> region;
    };
  }

  /** A dynamic partition reaches as far as it can, so nothing is unused below a lowest one. */
  private static boolean startsWithItsRest(String region, List<Partition> partitions, long lowest) {
    String dynamic = region.equals(Region.FLASH) ? Partition.APP : Region.SRAM;
    for (Partition partition : partitions) {
      if (partition.name().equals(dynamic) && partition.address() == lowest) {
        return true;
      }
    }
    return false;
  }

  private static long base(String region, long lowest) {
    if (REGISTER_AREAS.contains(region)) {
      return lowest;
    }
    boolean onChip = region.equals(Region.FLASH) || region.equals(Region.SRAM);
    return lowest - lowest % (onChip ? ON_CHIP_BOUNDARY : WINDOW_BOUNDARY);
  }

  /**
   * Returns {@code external_flash} as a static file's partitions show it, with a warning; nothing
   * if it has none there.
   */
  public static List<Region> external(List<Partition> statics, Log log) {
    List<Partition> partitions = new ArrayList<>();
    for (Partition partition : statics) {
      if (partition.region().equals(Region.EXTERNAL_FLASH)) {
        partitions.add(partition);
      }
    }
    if (partitions.isEmpty()) {
      return List.of();
    }
    Position file = partitions.get(0).at().wholeFile();
    Region region = region(Region.EXTERNAL_FLASH, partitions, false, file);
    log.report(
        Diagnostic.warning(
                Code.ASSUMED,
                file,
                "`external_flash` is taken to be "
                    + region.range()
                    + ", from the partitions in this file")
            .hint(
                "state its size with `CONFIG_PM_EXTERNAL_FLASH_SIZE_BITS`, `--dts` or `--regions-file`"));
    return List.of(
        region.device().isEmpty()
            ? Chips.externalFlash(region.base(), region.size(), file).asInferred()
            : region);
  }
}
