package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.soc.ConfiguredBoot;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.DeviceFlags;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Completes a core's device with what the build's Kconfig values and devicetree say about it. */
final class BuildFacts {
  /** Where pm's Zephyr module keeps the facts that it solved with. */
  private static final String MODULE_REGIONS = "pm/regions.yml";

  private final ZephyrBuild build;
  private final InputFiles inputs;
  private final Log log;

  BuildFacts(ZephyrBuild build, Context context) {
    this.build = build;
    this.inputs = context.inputs();
    this.log = context.log();
  }

  Layout complete(Layout layout, List<Image> images, boolean mainCore) {
    List<Macros> bootloaders = new ArrayList<>();
    List<Macros> all = new ArrayList<>();
    for (Image image : images) {
      List<Macros> own = image.macros(log);
      all.addAll(own);
      bootloaders.addAll(image.isBootloader() ? own : List.of());
    }
    List<Region> solvedWith = List.of();
    if (mainCore) {
      bootloaders.addAll(
          build.isSysbuild() ? DotConfig.macros(build.topConfig(), inputs, log) : List.of());
      Path file = build.folder().resolve(MODULE_REGIONS);
      solvedWith =
          inputs.exists(file)
              ? RegionsFile.read(inputs.read(file, Position.of(file)), log)
              : solvedWith;
    }
    Facts configured = ConfiguredBoot.facts(all);
    Facts facts =
        new Facts(
            DeviceFlags.NONE,
            ConfiguredBoot.of(bootloaders),
            configured.settingsOnNvs(),
            solvedWith,
            configured.hardware());
    if (!images.isEmpty() && inputs.exists(images.get(0).treeFile())) {
      facts = facts.withHardware(new TargetBoard(images.get(0).tree(log), Map.of()).regions(all));
    }
    Device device = facts.applyTo(layout.device());
    // The module solves before any image's Kconfig exists, which may give a driver larger pages.
    for (Region own : layout.regions()) {
      Region completed = device.region(own.name()).orElseThrow();
      long page = own.sectors().uniformSize();
      if (!own.isOnChipFlash() && page > completed.sectors().uniformSize()) {
        device = device.with(completed.withEraseSize(page));
      }
    }
    return Roles.assign(layout.withDevice(device));
  }
}
