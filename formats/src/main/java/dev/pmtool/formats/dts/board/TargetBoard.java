package dev.pmtool.formats.dts.board;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.dts.memory.SerialNor;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import dev.pmtool.preprocessor.Macros;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A board's devicetree, and which of its nodes is the memory of each region. */
public final class TargetBoard {
  private final Devicetree tree;
  private final Map<String, String> labels;
  private final Map<String, DtNode> nodes = new LinkedHashMap<>();

  /**
   * Finds the memories that {@code /chosen} names, and those that the user does.
   *
   * @param labels the node label of a region's memory, by the region's name; these win
   * @throws Refusal if the tree is only an overlay, or a label names no memory
   */
  public TargetBoard(Devicetree tree, Map<String, String> labels) {
    tree.requireWhole();
    this.tree = tree;
    this.labels = new TreeMap<>(labels);
    choose(Region.FLASH, MemoryFacts.CHOSEN_FLASH);
    choose(Region.SRAM, MemoryFacts.CHOSEN_RAM);
    choose(Region.EXTERNAL_FLASH, MemoryFacts.CHOSEN_EXTERNAL);
    for (Map.Entry<String, String> given : labels.entrySet()) {
      DtNode node = named(given.getKey(), given.getValue());
      // A board may choose the very memory that the user gives to another region.
      for (String region : List.copyOf(nodes.keySet())) {
        if (node.equals(nodes.get(region)) && !labels.containsKey(region)) {
          nodes.remove(region);
        }
      }
      nodes.put(given.getKey(), node);
    }
  }

  public Devicetree tree() {
    return tree;
  }

  /** Returns the names of the regions that have a node. */
  Set<String> regionNames() {
    return nodes.keySet();
  }

  /** Tells whether the chip is one of Nordic's. */
  public boolean isNordic() {
    DtNode soc = tree.root().child("soc");
    DtNode flash = memory(Region.FLASH).orElse(tree.root());
    for (DtNode node : Arrays.asList(tree.root(), soc, flash, flash.parent())) {
      for (String compatible : node == null ? List.<String>of() : node.compatibles()) {
        if (compatible.startsWith("nordic,")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the memory that is or holds a region's node; none if the region has no node. */
  public Optional<DtNode> memory(String region) {
    DtNode node = nodes.get(region);
    if (node == null) {
      return Optional.empty();
    }
    if (PartitionNodes.isPartition(node)) {
      return Optional.of(PartitionNodes.memoryOf(node));
    }
    DtNode holder = region.equals(Region.SRAM) ? PartitionNodes.memoryOfArea(node) : node;
    return Optional.of(holder == null ? ramAround(node) : holder);
  }

  /** Returns a memory's address and size; an inferred region if the tree does not give them. */
  public Region extentOf(DtNode memory) {
    return new MemoryFacts(tree, List.of()).extent(memory.reference(), memory);
  }

  /**
   * Returns a region for each node whose size the tree gives, with all that the tree knows of it
   * but its reserved areas.
   *
   * @param config Kconfig symbols, which may say how a driver divides a chip
   * @throws Refusal if a property that describes one is malformed
   */
  public List<Region> regions(List<Macros> config) {
    MemoryFacts facts = new MemoryFacts(tree, config);
    List<Region> regions = new ArrayList<>();
    for (Map.Entry<String, DtNode> entry : nodes.entrySet()) {
      DtNode memory = memory(entry.getKey()).orElseThrow();
      Region extent = extent(entry.getKey(), entry.getValue(), memory, facts);
      if (!extent.inferred()) {
        Region region = asPartitionManagerHasIt(extent, memory);
        regions.add(
            region.memory().isFlash()
                ? region.withMemory(
                    facts.withFacts(facts.extent(region.name(), memory), memory).memory())
                : region);
      }
    }
    return regions;
  }

  /** Returns the error for a run that has no {@code flash_primary}, from the board or elsewhere. */
  public Diagnostic noFlash() {
    DtNode node = nodes.get(Region.FLASH);
    String cause =
        tree.chosen(MemoryFacts.CHOSEN_FLASH) == null
            ? "the devicetree chooses no `zephyr,flash`"
            : "--node gives the board's `zephyr,flash` to another region";
    Diagnostic error =
        node == null
            ? Diagnostic.error(
                Code.MISSING,
                tree.root().at(),
                cause + ", so pm does not know which memory to lay out")
            : noSize(Region.FLASH, node);
    return error.hint(nodeHint());
  }

  /**
   * Refuses a board that runs from RAM, unless the user has named its flash.
   *
   * @throws Refusal if {@code zephyr,flash} is RAM
   */
  public void requireFlash() {
    DtNode node = nodes.get(Region.FLASH);
    if (node != null
        && node.equals(tree.chosen(MemoryFacts.CHOSEN_FLASH))
        && MemoryFacts.isRam(node)) {
      String label = node.labels().isEmpty() ? "" : " (`" + node.reference() + "`)";
      throw new Refusal(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  node.at(),
                  "`zephyr,flash` is " + node.describe() + label + ", which is RAM")
              .hint(nodeHint()));
    }
  }

  /** Warns of partitions that need another page size than their driver has by default. */
  public void warnOfDriverPages(Layout layout, List<Macros> config, Log log) {
    for (Region region : layout.regions()) {
      DtNode memory = memory(region.name()).orElse(null);
      if (memory != null) {
        SerialNor.warnOfDefaultPages(layout, region, memory, config, log);
      }
    }
  }

  /**
   * Returns the RAM that a child of {@code /reserved-memory} lies in, where older boards keep their
   * areas of RAM. Any other node is returned as it is.
   */
  private DtNode ramAround(DtNode node) {
    DtNode parent = node.parent();
    if (parent == null || !parent.baseName().equals("reserved-memory")) {
      return node;
    }
    Region area = extentOf(node);
    for (DtNode ram : tree.nodes()) {
      if (ram.isCompatible("mmio-sram")
          && !ram.isWithin(parent)
          && extentOf(ram).base() <= area.base()
          && area.end() <= extentOf(ram).end()) {
        return ram;
      }
    }
    return node;
  }

  /** Warns if the user has named another flash than the one whose address Zephyr links by. */
  public void warnIfFlashIsNotChosen(Log log) {
    DtNode node = nodes.get(Region.FLASH);
    if (node != null && !node.equals(tree.chosen(MemoryFacts.CHOSEN_FLASH))) {
      log.report(
          Diagnostic.warning(
                  Code.CONFLICT,
                  node.at(),
                  "the partitions are in `"
                      + node.reference()
                      + "`, but `zephyr,flash` does not name it, so images do not link at its address")
              .hint(
                  "choose `zephyr,flash = &"
                      + node.reference()
                      + "` in an overlay of your own, and give it with --dts-overlay"));
    }
  }

  /**
   * Refuses a node that the user named for a region, if the device still lacks that region for want
   * of a size.
   *
   * @throws Refusal if there is one
   */
  public void requireNamed(Device device) {
    for (String region : labels.keySet()) {
      DtNode node = requireNonNull(nodes.get(region));
      if (device.region(region).isEmpty() && extentOf(node).inferred()) {
        throw new Refusal(noSize(region, node));
      }
    }
  }

  private static Diagnostic noSize(String region, DtNode node) {
    return Diagnostic.error(
        Code.MISSING,
        node.at(),
        node.describe()
            + " is to be `"
            + region
            + "`, but has no size in `reg`, `size-in-bytes` or `size`");
  }

  private String nodeHint() {
    List<String> flashes = new ArrayList<>();
    for (DtNode node : tree.nodes()) {
      if (!node.labels().isEmpty()
          && !node.equals(nodes.get(Region.FLASH))
          && !MemoryFacts.isRam(node)
          && (node.isCompatible("soc-nv-flash")
              || node.has("jedec-id")
              || node.child("partitions") != null)) {
        flashes.add(node.reference());
      }
    }
    return "name the flash with `--node "
        + Region.FLASH
        + "=LABEL`"
        + (flashes.isEmpty() ? "" : "; this board has " + Words.listed(flashes));
  }

  private void choose(String region, String entry) {
    DtNode node = tree.chosen(entry);
    if (node != null && !nodes.containsValue(node)) {
      nodes.put(region, node);
    }
  }

  private DtNode named(String region, String label) {
    String flag = "--node " + region + "=" + label;
    DtNode node = tree.labelled(label);
    if (node == null) {
      List<String> known = new ArrayList<>();
      for (DtNode other : tree.nodes()) {
        known.addAll(other.labels());
      }
      throw new Refusal(
          Diagnostic.error(
                  Code.UNDEFINED,
                  Position.COMMAND_LINE,
                  flag + ": the devicetree has no node with the label `" + label + "`")
              .suggesting(label, known));
    }
    for (DtNode child : node.children()) {
      if (child.isCompatible("soc-nv-flash") || child.has("jedec-id")) {
        throw new Refusal(
            Diagnostic.error(
                    Code.BAD_VALUE, node.at(), flag + " names a flash controller, not a memory")
                .note(child.at(), "its memory is `" + child.reference() + "`"));
      }
    }
    return node;
  }

  /** A board may choose a part of a memory, which then is all of the region. */
  private Region extent(String name, DtNode node, DtNode memory, MemoryFacts facts) {
    Region own = facts.extent(name, node);
    if (!PartitionNodes.isPartition(node)) {
      return own;
    }
    Region whole = facts.extent(name, memory);
    boolean relative = own.base() < whole.base();
    return relative ? Region.of(name, whole.base() + own.base(), own.size(), node.at()) : own;
  }

  /** Gives the three usual regions the strategy and driver that Nordic's SDK gives them. */
  private static Region asPartitionManagerHasIt(Region extent, DtNode memory) {
    DtNode controller = memory.parent();
    boolean rram = controller != null && controller.labels().contains("rram_controller");
    return switch (extent.name()) {
      case Region.FLASH -> {
        Region flash = Chips.flash(extent.base(), extent.size(), extent.at());
        yield rram ? Chips.asRram(flash) : flash;
      }
      case Region.SRAM -> Chips.sram(extent.base(), extent.size(), extent.at());
      case Region.EXTERNAL_FLASH -> Chips.externalFlash(extent.base(), extent.size(), extent.at());
      default -> extent;
    };
  }
}
