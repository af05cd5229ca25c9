package dev.pmtool.formats.dts;

import dev.pmtool.formats.dts.partition.DevicetreeLayout;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.spi.Context.Purpose;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import dev.pmtool.preprocessor.Macros;
import java.util.List;
import java.util.stream.Stream;

/** Decides what becomes of those parts of a devicetree that are not plainly partitions. */
public final class DevicetreeAreas {
  private DevicetreeAreas() {}

  /** Returns a tree's partitions, with its areas of RAM and UICR if they are to be included. */
  public static Layout layoutOf(
      Devicetree tree, List<Macros> config, Purpose purpose, Position file, Log log) {
    Layout layout =
        purpose == Purpose.CHECK
            ? DevicetreeLayout.checked(tree, config, log)
            : DevicetreeLayout.of(tree, config, log);
    reportUnplaced(tree, purpose, log);
    if (purpose.isInspection()) {
      return layout;
    }
    Layout found = areasBeside(layout, DevicetreeLayout.withAreas(tree, log));
    if (purpose == Purpose.COMPARE) {
      return new Layout(
          Stream.concat(layout.regions().stream(), found.regions().stream()).toList(),
          Stream.concat(layout.partitions().stream(), found.partitions().stream()).toList());
    }
    if (!found.partitions().isEmpty()) {
      String names = Words.quoted(found.partitionNames());
      log.warning(
          Code.LOSSY,
          file,
          "areas of RAM and UICR are no partitions, so these are left out: " + names);
    }
    return layout;
  }

  /** A comparison that missed a partition would pass, however far that partition had moved. */
  private static void reportUnplaced(Devicetree tree, Purpose purpose, Log log) {
    List<Diagnostic> unplaced = DevicetreeLayout.unplaced(tree);
    if (purpose == Purpose.COMPARE && !unplaced.isEmpty()) {
      unplaced.forEach(log::report);
      log.stopOnErrors();
    }
    unplaced.forEach(omission -> log.report(omission.as(Severity.WARNING)));
  }

  /**
   * Returns the areas of RAM and UICR. A memory whose label does not show it to be one would be
   * taken for flash, so it is left out.
   */
  private static Layout areasBeside(Layout partitions, Layout all) {
    List<Region> memories =
        all.regions().stream()
            .filter(region -> region.isRam() || region.isRegisterArea())
            .filter(region -> partitions.region(region.name()).isEmpty())
            .toList();
    return new Layout(
        memories, memories.stream().flatMap(region -> all.partitionsIn(region).stream()).toList());
  }
}
