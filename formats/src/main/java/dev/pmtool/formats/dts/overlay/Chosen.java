package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.ncs.ImagePartitions;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.ChosenPartition;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.NodeLabels;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.SdkNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where one image links.
 *
 * @param code the node label for {@code zephyr,code-partition}
 * @param codeOffset the bytes from the start of that node to the image's first
 * @param ram the node label for {@code zephyr,sram}; absent if the image has all of RAM
 */
record Chosen(String code, long codeOffset, Optional<String> ram) {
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
    warnOfNeighbours(image, code.get(), area.get(), log);
    Optional<String> ram =
        ImagePartitions.ram(layout, image)
            .filter(partition -> partition.size() > 0)
            .flatMap(new DevicetreeNames(layout)::nodeOf)
            .map(DevicetreeNames.Node::nodeLabel);
    long offset = code.get().address() - area.get().partition().address();
    return Optional.of(new Chosen(codeLabel(image, area.get()), offset, ram));
  }

  /**
   * Returns node labels by their property of {@code /chosen}: where an image links, if one is
   * given, and then the partitions that the libraries of any image look for.
   */
  static Map<String, String> entries(Optional<Chosen> image, Layout layout, List<Memory> memories) {
    Map<String, String> entries = new LinkedHashMap<>();
    image.ifPresent(own -> entries.put(MemoryFacts.CHOSEN_CODE, own.code()));
    image.flatMap(Chosen::ram).ifPresent(ram -> entries.put(MemoryFacts.CHOSEN_RAM, ram));
    DevicetreeNames names = new DevicetreeNames(layout);
    Set<String> written =
        memories.stream()
            .flatMap(Memory::allAreas)
            .map(area -> area.names().nodeLabel())
            .collect(Collectors.toSet());
    for (ChosenPartition use : ChosenPartition.values()) {
      use.in(layout)
          .flatMap(names::nodeOf)
          .map(DevicetreeNames.Node::nodeLabel)
          .filter(written::contains)
          .ifPresent(label -> entries.put(use.property(), label));
    }
    return entries;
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
    return NodeLabels.isSlot(area.names().nodeLabel());
  }

  private static String codeLabel(String image, Area area) {
    boolean behindB0 =
        image.equals(SdkNames.MCUBOOT) && area.names().nodeLabels().contains(NodeLabels.BOOT);
    return behindB0 ? NodeLabels.BOOT : area.names().nodeLabel();
  }

  private static void warnOfNeighbours(String image, Partition code, Area slot, Log log) {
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
