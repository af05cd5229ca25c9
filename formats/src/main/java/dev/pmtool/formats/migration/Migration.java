package dev.pmtool.formats.migration;

import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.zephyr.Core;
import dev.pmtool.formats.zephyr.ZephyrBuild;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that replace Partition Manager in one build. */
public final class Migration {
  /** The folder that keeps the layout of the old build, to compare new builds with. */
  static final String SHIPPED = "shipped";

  private final List<Core> cores;
  private final Map<String, String> files = new LinkedHashMap<>();

  /**
   * Works out every file.
   *
   * @throws Refusal if the build is not one with sysbuild and Partition Manager, or an image's
   *     overlay cannot be written
   */
  public Migration(Path folder, Context context) {
    cores = managedBuild(folder, context).cores(context);
    context.log().stopOnErrors();
    List<String> names = new ArrayList<>();
    for (Core core : cores) {
      ImageOverlays overlays = new ImageOverlays(core, cores.get(0), context);
      for (Core.Linked linked : core.images()) {
        String name = linked.image().name();
        names.add(name);
        overlays.of(linked).ifPresent(text -> files.put(name + ".overlay", text));
        linked
            .partition()
            .ifPresent(code -> files.put(name + ".conf", KconfigLines.of(code, core.layout())));
      }
    }
    context.log().stopOnErrors();
    files.put(SysbuildHook.FILE, SysbuildHook.text(names));
    for (Core core : cores) {
      String suffix = (core.name().isEmpty() ? "" : "_" + core.name()) + ".yml";
      files.put(
          SHIPPED + "/partitions" + suffix,
          context.inputs().read(core.file(), Position.of(core.file())).text());
      files.put(SHIPPED + "/regions" + suffix, RegionsFile.write(core.layout().regions()));
    }
  }

  /** Returns each file's text by its path in the output folder. */
  public Map<String, String> files() {
    return Collections.unmodifiableMap(files);
  }

  /**
   * Returns what the user still has to do, once the files are written.
   *
   * @param out the output folder, as the user named it
   * @param fromApplication the path to it from the application's folder; empty for that one itself
   */
  public String steps(String out, String fromApplication) {
    return RemainingSteps.text(cores, out, fromApplication);
  }

  private static ZephyrBuild managedBuild(Path folder, Context context) {
    Optional<ZephyrBuild> build = ZephyrBuild.at(folder, context.inputs(), context.log());
    if (build.isEmpty() || build.get().images().isEmpty()) {
      throw refusal(
          folder,
          "this is no sysbuild folder: it has no domains.yaml",
          "name the top folder of the build; for a lone partitions.yml, use `pm convert --to dts`");
    }
    if (!build.get().usesPartitionManager()) {
      throw refusal(
          folder,
          "this build does not use Partition Manager, so there is nothing to migrate",
          "name the top folder of a build that has a partitions.yml, such as the one that shipped");
    }
    if (!build.get().isSysbuild()) {
      throw refusal(
          folder,
          "this build was made without sysbuild, so pm cannot tell its images",
          "keep its layout with `pm freeze`, build with `--sysbuild`, and migrate that build");
    }
    return build.get();
  }

  private static Refusal refusal(Path folder, String message, String hint) {
    return new Refusal(Diagnostic.error(Code.MISSING, Position.of(folder), message).hint(hint));
  }
}
