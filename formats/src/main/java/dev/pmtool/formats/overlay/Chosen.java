package dev.pmtool.formats.overlay;

import dev.pmtool.formats.ncs.ImagePartitions;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where one image links.
 *
 * @param code the node label for {@code zephyr,code-partition}
 * @param codeOffset the bytes from the start of that node to the image's first
 * @param ram the node label for {@code zephyr,sram}; absent if the image has all of RAM
 */
record Chosen(String code, long codeOffset, Optional<String> ram) {
  private static final Pattern SLOT = Pattern.compile("(slot[0-9]+(_s|_ns)?|s[01])_partition");

  /** Finds an image's nodes; if it has none, that is reported as an error. */
  static Optional<Chosen> of(String image, Layout layout, List<Memory> memories, Log log) {
    Optional<Partition> named = layout.partition(image);
    // On the network core `app` is a container, and devicetree links into whole slots anyway.
    Optional<Partition> code = named.isPresent() ? named : ImagePartitions.code(layout, image, log);
    if (code.isEmpty()) {
      return Optional.empty();
    }
    List<Area> holders = holders(code.get(), memories);
    Optional<Area> area =
        last(holders.stream().filter(Chosen::isSlot)).or(() -> last(holders.stream()));
    if (area.isEmpty()) {
      log.error(
          Code.BAD_VALUE,
          code.get().at(),
          "the image `" + image + "` lies in no flash partition of the overlay");
      return Optional.empty();
    }
    warnOfLodgers(image, code.get(), area.get(), log);
    Optional<String> ram =
        ImagePartitions.ram(layout, image)
            .filter(partition -> partition.size() > 0)
            .flatMap(new DevicetreeNames(layout)::nodeOf)
            .map(DevicetreeNames.Node::nodeLabel);
    long offset = code.get().address() - area.get().partition().address();
    return Optional.of(new Chosen(codeLabel(image, area.get()), offset, ram));
  }

  /** Returns the nodes that cover a partition, outermost first. */
  private static List<Area> holders(Partition partition, List<Memory> memories) {
    return memories.stream()
        .filter(memory -> memory.kind().hasPartitions())
        .flatMap(Memory::allAreas)
        .filter(area -> area.partition().covers(partition))
        .toList();
  }

  private static Optional<Area> last(Stream<Area> areas) {
    return areas.reduce((outer, inner) -> inner);
  }

  private static boolean isSlot(Area area) {
    return SLOT.matcher(area.names().nodeLabel()).matches();
  }

  private static String codeLabel(String image, Area area) {
    boolean behindB0 =
        image.equals("mcuboot") && area.names().nodeLabels().contains("boot_partition");
    return behindB0 ? "boot_partition" : area.names().nodeLabel();
  }

  private static void warnOfLodgers(String image, Partition code, Area slot, Log log) {
    for (Area child : slot.children()) {
      Partition other = child.partition();
      if (other.overlap(code) == 0 && other.end() > code.address()) {
        log.warning(
            Code.LOSSY,
            other.at(),
            "`%s` links into all of `%s`, so nothing keeps it from growing into `%s`"
                .formatted(image, slot.names().nodeLabel(), other.name()));
      }
    }
  }
}
