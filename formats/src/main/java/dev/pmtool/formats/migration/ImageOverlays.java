package dev.pmtool.formats.migration;

import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.overlay.Overlay;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.formats.dts.overlay.OverlayOptions;
import dev.pmtool.formats.dts.overlay.SharedRam;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.zephyr.Core;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes the overlay of each image of one core, for the devicetree that the image was built with.
 */
final class ImageOverlays {
  private final Core core;
  private final Core main;
  private final OverlayOptions options;
  private final Log log;

  ImageOverlays(Core core, Core main, Context context) {
    OverlayOptions given = OverlayFlags.read(context.options());
    this.core = core;
    this.main = main;
    this.options = core.name().isEmpty() ? given : new OverlayOptions(given.style(), Map.of());
    this.log = context.log();
  }

  /** Returns an image's overlay; if there can be none, that is reported as an error. */
  Optional<String> of(Core.Linked linked) {
    Log own = new Log();
    try {
      return Optional.of(text(linked, own));
    } catch (Refusal refusal) {
      own.report(refusal);
      return Optional.empty();
    } finally {
      // An export of one core warns of the shared RAM, which a migration gives to both.
      Diagnostic handled = SharedRam.warning(core.layout()).orElse(null);
      own.diagnostics().stream().filter(finding -> !finding.equals(handled)).forEach(log::report);
    }
  }

  private String text(Core.Linked linked, Log own) {
    Devicetree tree = linked.image().tree(own);
    TargetBoard board = new TargetBoard(tree, nodesIn(tree, own));
    boolean application = linked.equals(core.images().get(0));
    Layout layout = application ? core.layout() : withoutUnknownChips(board);
    String image = linked.partition().map(Partition::name).orElse(Partition.APP);
    String text = new Overlay(layout, options.exportedTo(board), own).text(Optional.of(image));
    if (text.contains(PartitionNodes.SUBPARTITIONS) && !text.contains(PartitionNodes.MAPPED)) {
      own.warning(
          Code.ASSUMED,
          Position.of(core.file()),
          "the overlays have partitions inside partitions, which need SDK 3.2 or later");
    }
    return core.name().equals("CPUNET") ? text + NetworkRam.overlay(main.layout(), tree) : text;
  }

  /**
   * Returns the node label of each region in an image's tree. Often only the application's tree
   * says which chip is the external flash, though all images have its node.
   */
  private Map<String, String> nodesIn(Devicetree tree, Log own) {
    Devicetree first = core.images().get(0).image().tree(own);
    Map<String, String> nodes = new HashMap<>();
    new TargetBoard(first, options.nodes())
        .memory(Region.EXTERNAL_FLASH)
        .filter(chip -> !chip.labels().isEmpty())
        .ifPresent(chip -> nodes.put(Region.EXTERNAL_FLASH, chip.labels().get(0)));
    nodes.putAll(options.nodes());
    nodes.values().removeIf(label -> tree.labelled(label) == null);
    return nodes;
  }

  /**
   * Leaves out the partitions of a chip that holds only data and that a bootloader's tree lacks.
   */
  private Layout withoutUnknownChips(TargetBoard board) {
    Layout layout = core.layout();
    List<Partition> kept = new ArrayList<>(layout.partitions());
    for (Region region : layout.regions()) {
      boolean onlyData =
          layout.partitionsIn(region).stream()
              .noneMatch(
                  partition ->
                      partition.role().is(Role.Kind.SLOT)
                          || partition.role().is(Role.Kind.SCRATCH));
      if (region.memory().kind() == Memory.Kind.OTHER_FLASH
          && onlyData
          && board.memory(region.name()).isEmpty()) {
        kept.removeAll(layout.partitionsIn(region));
      }
    }
    return layout.withPartitions(kept);
  }
}
