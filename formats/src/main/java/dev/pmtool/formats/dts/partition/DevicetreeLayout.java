package dev.pmtool.formats.dts.partition;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.dts.memory.SerialNor;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Faults;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.ChosenPartition;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.layout.Value;
import dev.pmtool.preprocessor.Macros;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the partitions of a board source, a built {@code zephyr.dts} or a lone overlay.
 *
 * <p>Each memory that has partitions becomes a region, named by its first node label. If the tree
 * does not give its extent, the region is inferred and starts at 0, so that {@code address - base}
 * is always the offset. A partition with children is a container whose span lists all of its
 * descendants.
 */
public final class DevicetreeLayout {
  private final Log log;
  private final Faults faults;
  private final Addresses addresses;
  private final Map<DtNode, List<ChosenPartition>> chosen = new HashMap<>();
  private final MemoryFacts facts;

  private final @Nullable DtNode code;
  private final @Nullable DtNode programFlash;
  private final Map<DtNode, Region> regions = new LinkedHashMap<>();
  private final Set<String> regionNames = new HashSet<>();
  private final Map<DtNode, Partition> partitions = new LinkedHashMap<>();
  private final Map<DtNode, List<String>> members = new HashMap<>();

  private DevicetreeLayout(Devicetree tree, List<Macros> config, Log log) {
    this.log = log;
    this.faults = new Faults(log);
    this.addresses = new Addresses(tree);
    for (ChosenPartition use : ChosenPartition.values()) {
      DtNode node = chosen(tree, use.property());
      if (node != null) {
        chosen.computeIfAbsent(node, unused -> new ArrayList<>()).add(use);
      }
    }
    this.facts = new MemoryFacts(tree, config);
    this.code = chosen(tree, MemoryFacts.CHOSEN_CODE);
    this.programFlash = chosen(tree, MemoryFacts.CHOSEN_FLASH);
  }

  /**
   * Returns a tree's partitions, in the order of the tree.
   *
   * @throws Refusal if a value that the layout needs is malformed or unknown
   */
  public static Layout of(Devicetree tree, Log log) {
    return of(tree, List.of(), log);
  }

  /** Returns a tree's partitions, in memories whose drivers have these Kconfig symbols. */
  public static Layout of(Devicetree tree, List<Macros> config, Log log) {
    return new DevicetreeLayout(tree, config, log).read(tree, false);
  }

  /**
   * Returns the partitions as {@link #of} does, and reports the faults that only a devicetree can
   * have.
   */
  public static Layout checked(Devicetree tree, List<Macros> config, Log log) {
    DevicetreeLayout reader = new DevicetreeLayout(tree, config, log);
    Layout layout = Roles.assign(reader.read(tree, false));
    reader.regions.forEach(
        (memory, region) -> SerialNor.warnOfDefaultPages(layout, region, memory, config, log));
    reader.partitions.forEach(
        (node, partition) -> MappedPartitions.checkRanges(node, partition, reader.addresses, log));
    return layout;
  }

  /** Returns the partitions as {@link #of} does, and with them the areas of RAM and UICR. */
  public static Layout withAreas(Devicetree tree, Log log) {
    return new DevicetreeLayout(tree, List.of(), log).read(tree, true);
  }

  /** Returns an error for each partition that an overlay moves without showing its memory. */
  public static List<Diagnostic> unplaced(Devicetree tree) {
    return tree.nodes().stream()
        .filter(PartitionNodes::isUnplacedPartition)
        .map(
            node ->
                Diagnostic.error(
                        Code.IGNORED,
                        node.at(),
                        node.describe() + " is left out: this file does not say where it lies")
                    .hint("give the build's `zephyr.dts`, which holds the whole tree"))
        .toList();
  }

  private Layout read(Devicetree tree, boolean withAreas) {
    for (DtNode node : tree.nodes()) {
      try {
        DtNode holder = withAreas ? PartitionNodes.memoryOfArea(node) : null;
        if (holder != null) {
          add(node, holder);
        } else if (PartitionNodes.isPartition(node)) {
          add(node, PartitionNodes.memoryOf(node));
        } else if (PartitionNodes.isNamedLikeAPartition(node)) {
          log.report(
              Diagnostic.warning(
                      Code.IGNORED,
                      node.at(),
                      node.describe()
                          + " is left out: nothing shows that it is in a partition table")
                  .hint("give its parent `compatible = \"fixed-partitions\"`"));
        }
      } catch (Refusal refusal) {
        faults.report(refusal);
      }
    }
    faults.stopOnErrors();
    List<Partition> all = new ArrayList<>();
    for (Map.Entry<DtNode, Partition> entry : partitions.entrySet()) {
      all.add(entry.getValue().withSpan(members.getOrDefault(entry.getKey(), List.of())));
    }
    return new Layout(List.copyOf(regions.values()), all);
  }

  private @Nullable DtNode chosen(Devicetree tree, String entry) {
    try {
      return tree.chosen(entry);
    } catch (Refusal refusal) {
      faults.tolerate(refusal, "so it is not known which node `" + entry + "` names");
      return null;
    }
  }

  private void add(DtNode node, DtNode memory) {
    Register register = register(node);
    BigInteger size = requireNonNull(register.size());
    Region region = regions.computeIfAbsent(memory, this::region);
    long address = PartitionNodes.addressOf(node, offset(node, register, memory), size, region);
    String label = label(node);
    String name = PartitionNodes.nameOf(node);
    Partition partition = Partition.of(name, region.name(), address, size.longValue(), node.at());
    partitions.put(node, partition.withExtras(extras(node, label)));
    for (DtNode above : between(node, memory)) {
      members.computeIfAbsent(above, unused -> new ArrayList<>()).add(name);
    }
    if (region.inferred() && partition.end() > region.end()) {
      Region grown = Region.of(region.name(), 0, partition.end(), region.at());
      regions.put(memory, grown.asInferred().withMemory(region.memory()));
    }
  }

  private Register register(DtNode node) {
    DtProperty reg = requireNonNull(node.property("reg"));
    List<Register> registers = addresses.written(node);
    if (registers.size() > 1) {
      String message =
          reg.describe() + " has " + registers.size() + " ranges; only the first is used";
      log.warning(Code.IGNORED, reg.at(), message);
    }
    return PartitionNodes.register(node, addresses);
  }

  /** Translates an address through enclosing partitions, as far as their ranges cover it. */
  private BigInteger offset(DtNode node, Register register, DtNode memory) {
    BigInteger offset = register.address();
    for (DtNode above : between(node, memory)) {
      if (!above.has("reg")) {
        warnIfShifted(above, offset);
        continue;
      }
      BigInteger mapped = addresses.through(above, offset);
      if (mapped == null) {
        if (register(above).address().signum() != 0) {
          String message =
              "no `ranges` of "
                  + above.describe()
                  + " covers its child `"
                  + node.name()
                  + "`, "
                  + "so the child's offset counts from the start of the memory";
          log.warning(Code.ASSUMED, node.at(), message);
        }
        break;
      }
      offset = mapped;
    }
    return offset;
  }

  /** A table's own {@code ranges} moves no offset, but Zephyr's addresses do follow it. */
  private void warnIfShifted(DtNode table, BigInteger offset) {
    try {
      BigInteger mapped = addresses.through(table, offset);
      if (mapped != null && !mapped.equals(offset)) {
        DtProperty ranges = requireNonNull(table.property("ranges"));
        log.warning(
            Code.IGNORED,
            ranges.at(),
            ranges.describe() + " shifts addresses, but offsets are taken without it");
      }
    } catch (Refusal refusal) {
      faults.tolerate(refusal, "so offsets are taken without it");
    }
  }

  /** Returns the ancestors of a node that lie below its memory, innermost first. */
  private static List<DtNode> between(DtNode node, DtNode memory) {
    List<DtNode> ancestors = new ArrayList<>();
    for (DtNode above = node.parent();
        above != null && !above.equals(memory);
        above = above.parent()) {
      ancestors.add(above);
    }
    return ancestors;
  }

  private Region region(DtNode memory) {
    String name = firstLabel(memory, memory.name());
    if (!regionNames.add(name)) {
      name = memory.path();
    }
    // Offsets do not depend on the memory's own properties, so they may be unknown.
    Region region = Region.of(name, 0, 0, memory.at()).asInferred();
    try {
      region = facts.extent(name, memory);
      if (programFlash != null && !MemoryFacts.isRam(programFlash)) {
        // `zephyr,flash` shows which flash the chip starts from, better than a label does.
        if (programFlash.isWithin(memory)) {
          region = region.withMemory(Memory.of(Memory.Kind.PROGRAM_FLASH));
        } else if (region.isOnChipFlash()) {
          region = region.withMemory(Memory.of(Memory.Kind.OTHER_FLASH));
        }
      }
      return facts.withFacts(region, memory);
    } catch (Refusal refusal) {
      faults.tolerate(refusal, "so less is known about `" + name + "`");
      return region;
    }
  }

  /** Returns the {@code label} property, which is needed only if there is no node label. */
  private @Nullable String label(DtNode node) {
    try {
      return node.labelProperty();
    } catch (Refusal refusal) {
      if (node.labels().isEmpty()) {
        throw refusal;
      }
      faults.tolerate(refusal, "so the `label` of " + node.describe() + " is left out");
      return null;
    }
  }

  private static String firstLabel(DtNode node, String otherwise) {
    return node.labels().isEmpty() ? otherwise : node.labels().get(0);
  }

  private Extras extras(DtNode node, @Nullable String label) {
    Map<String, Value> params = new LinkedHashMap<>();
    if (!node.labels().isEmpty()) {
      params.put(DevicetreeParams.NODE_LABELS, Value.Items.ofText(node.labels()));
    }
    if (label != null) {
      params.put(DevicetreeParams.LABEL, new Value.Text(label));
    }
    if (node.has("read-only")) {
      params.put(DevicetreeParams.READ_ONLY, new Value.Bool(true));
    }
    if (node.equals(code)) {
      params.put(DevicetreeParams.CODE, new Value.Bool(true));
    }
    params.putAll(DevicetreeParams.ofChosen(chosen.getOrDefault(node, List.of())));
    return Extras.ofParams(params);
  }
}
