package dev.pmtool.formats.layout;

import dev.pmtool.formats.dts.DevicetreeLayout;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.layout.LayoutReader.Areas;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** Decides what becomes of those parts of a devicetree that are not plainly partitions. */
final class DevicetreeAreas {
  private DevicetreeAreas() {}

  /** Returns a tree's partitions, with its areas of RAM and UICR if they are to be included. */
  static Layout layoutOf(Devicetree tree, Areas areas, Position file, Log log) {
    Layout layout = DevicetreeLayout.of(tree, log);
    reportUnplaced(tree, areas, log);
    if (areas == Areas.IGNORED) {
      return layout;
    }
    Layout found = areasBeside(layout, DevicetreeLayout.withAreas(tree, log));
    if (areas == Areas.INCLUDED) {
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
  private static void reportUnplaced(Devicetree tree, Areas areas, Log log) {
    List<Diagnostic> unplaced = DevicetreeLayout.unplaced(tree);
    if (areas == Areas.INCLUDED && !unplaced.isEmpty()) {
      unplaced.forEach(log::report);
      log.stopOnErrors();
    }
    unplaced.forEach(omission -> log.report(omission.as(Severity.WARNING)));
  }

  /** RAM whose name does not say so would pass for storage, so its areas stay out. */
  private static Layout areasBeside(Layout partitions, Layout all) {
    List<Region> memories =
        all.regions().stream()
            .filter(region -> region.isRam() || region.name().equals("uicr"))
            .filter(region -> partitions.region(region.name()).isEmpty())
            .toList();
    return new Layout(
        memories, memories.stream().flatMap(region -> all.partitionsIn(region).stream()).toList());
  }
}
