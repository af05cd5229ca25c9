package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds where an image is linked, by Partition Manager's naming conventions. */
public final class ImagePartitions {
  private ImagePartitions() {}

  /** Returns the partition of an image's code; if there is none, that is reported as an error. */
  public static Optional<Partition> code(Layout layout, String image, Log log) {
    Optional<Partition> named = layout.partition(image);
    if (named.isEmpty()) {
      log.report(
          Diagnostic.error(
                  Code.UNDEFINED,
                  Position.COMMAND_LINE,
                  "the image `" + image + "` has no partition of that name")
              .suggesting(image, layout.partitionNames()));
      return named;
    }
    if (!named.get().isContainer()) {
      return named;
    }
    Optional<Partition> inner = layout.partition(image + "_image");
    String problem = "the image `" + image + "` is named after a container";
    if (inner.isPresent()) {
      log.warning(
          Code.ASSUMED, named.get().at(), problem + ", so it is placed in `" + image + "_image`");
    } else {
      log.report(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  named.get().at(),
                  problem + ", and there is no partition `" + image + "_image`")
              .note("its members are " + String.join(", ", named.get().span())));
    }
    return inner;
  }

  /** Returns the names that an image could have: those of the plain partitions in flash. */
  public static List<String> candidates(Layout layout) {
    List<String> names = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      if (partition.region().equals(Region.FLASH)
          && !partition.isContainer()
          && !partition.isFiller()
          && CNames.isWord(partition.name())) {
        names.add(partition.name());
      }
    }
    return names;
  }

  /** Returns the partition of an image's RAM, if the layout has one. */
  public static Optional<Partition> ram(Layout layout, String image) {
    Optional<Partition> own = layout.partition(image + "_sram");
    return own.isPresent() ? own : layout.partition(Region.SRAM);
  }
}
