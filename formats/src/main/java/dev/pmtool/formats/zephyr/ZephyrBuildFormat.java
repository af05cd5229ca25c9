package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.ImageFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes a Zephyr or nRF Connect SDK build folder for a layout. It reads no file of its own. */
public final class ZephyrBuildFormat implements Format {
  @Override
  public String name() {
    return "";
  }

  @Override
  public String description() {
    return "";
  }

  @Override
  public String folderDescription() {
    return "a Zephyr build, which has domains.yaml, zephyr/zephyr.dts or partitions.yml";
  }

  @Override
  public List<CoreLayout> readFolder(Path folder, Context context) {
    Optional<ZephyrBuild> build = ZephyrBuild.at(folder, context.inputs(), context.log());
    List<CoreLayout> layouts = new ArrayList<>();
    for (Core core : build.isPresent() ? build.get().cores(context) : List.<Core>of()) {
      List<ImageFile> files = new ArrayList<>();
      for (Core.Linked linked : core.images()) {
        linked.image().flashedFile(linked.partition(), core.layout()).ifPresent(files::add);
      }
      layouts.add(new CoreLayout(core.name(), core.layout(), files));
    }
    return layouts;
  }
}
