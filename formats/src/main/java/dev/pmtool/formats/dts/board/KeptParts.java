package dev.pmtool.formats.dts.board;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Reference;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.NodeLabels;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which parts of a board's own table a solve must leave alone. */
public final class KeptParts {
  /**
   * The node label that a bootloader other than MCUboot gets in place of {@code boot_partition}.
   */
  public static final String BOARD_BOOT = "board_boot_partition";

  /** The reserved area above a board's table. */
  public static final String TAIL = "board_tail";

  private static final String HEAD = "board_head";
  private static final String MBR = "nrf5_mbr";
  private static final long MBR_SIZE = 0x1000;
  private static final Set<Long> NORDIC_USB_BOOTLOADERS = Set.of(0xe0000L, 0xf4000L);

  private final TargetBoard board;
  private final Set<String> released;
  private final Addresses addresses;
  private final List<Reference> references;
  private final Map<DtNode, String> names = new HashMap<>();

  /** Takes the board, and the names of the areas that the user has released. */
  public KeptParts(TargetBoard board, Collection<String> released) {
    this.board = board;
    this.released = Set.copyOf(released);
    this.addresses = new Addresses(board.tree());
    this.references = board.tree().references();
  }

  public TargetBoard board() {
    return board;
  }

  /**
   * Returns the board's regions, each flash that a layout uses with its reserved areas, released or
   * not.
   */
  public List<Region> regions(PlannedLayout plan, List<Macros> config) {
    return regions(plan, false, config);
  }

  /**
   * Returns the board's regions for a layout that is yet to be read, with every area that it might
   * have to leave alone.
   */
  public List<Region> regions(List<Macros> config) {
    return regions(new PlannedLayout(List.of(), List.of()), true, config);
  }

  private List<Region> regions(PlannedLayout plan, boolean unusedToo, List<Macros> config) {
    List<Region> regions = new ArrayList<>();
    for (Region region : board.regions(config)) {
      boolean wanted = region.memory().isFlash() && (unusedToo || plan.uses(region.name()));
      regions.add(
          wanted ? region.withMemory(region.memory().withReserved(areas(region, plan))) : region);
    }
    return regions;
  }

  /** Returns a layout without those reserved areas of the board that its own partitions replace. */
  public Layout withoutReplaced(Layout layout) {
    Set<String> left = new HashSet<>();
    for (Region region : regions(new PlannedLayout(List.of(), layout.partitions()), List.of())) {
      region.memory().reserved().forEach(area -> left.add(area.name()));
    }
    Device device = layout.device();
    for (Region region : layout.regions()) {
      List<ReservedArea> areas = new ArrayList<>(region.memory().reserved());
      if (areas.removeIf(area -> area.fromBoard() && !left.contains(area.name()))) {
        device = device.with(region.withMemory(region.memory().withReserved(areas)));
      }
    }
    return device.equals(layout.device()) ? layout : Roles.assign(layout.withDevice(device));
  }

  /**
   * Refuses an overlay for a tree that is not the application's own, or whose table pm cannot
   * rewrite.
   *
   * @throws Refusal if so
   */
  public void requireOverlayPossible(PlannedLayout plan, Log log) {
    DtNode code = board.tree().chosen(MemoryFacts.CHOSEN_CODE);
    if (code != null && PartitionNodes.isPartition(code) && !isApplication(code, plan)) {
      log.report(otherImage(code));
    }
    DtNode flash = board.tree().chosen(MemoryFacts.CHOSEN_FLASH);
    if (flash != null && PartitionNodes.isPartition(flash)) {
      log.report(
          Diagnostic.error(
                  Code.CONFLICT,
                  flash.at(),
                  "`zephyr,flash` is the partition `"
                      + nameOf(flash)
                      + "`, so images would not link where a new table puts them")
              .hint(
                  "choose the memory in a --dts-overlay: `/ { chosen { zephyr,flash = &"
                      + PartitionNodes.memoryOf(flash).reference()
                      + "; }; };`"));
    }
    for (String region : board.regionNames()) {
      try {
        if (plan.uses(region)) {
          PartitionTable.of(board.memory(region).orElseThrow()).soleHolder();
        }
      } catch (Refusal severalTables) {
        log.report(severalTables);
      }
    }
    log.stopOnErrors();
  }

  /**
   * Tells whether a top-level partition stays, unless the new layout has one of its labels or
   * bytes.
   */
  public boolean keeps(DtNode partition) {
    return isNeeded(partition) && !released.contains(nameOf(partition));
  }

  /** Returns a top-level partition as the area that it takes up. */
  public ReservedArea areaOf(DtNode partition) {
    Register register = PartitionNodes.register(partition, addresses);
    BigInteger size = requireNonNull(register.size());
    Region memory = board.extentOf(PartitionNodes.memoryOf(partition));
    long address = PartitionNodes.addressOf(partition, register.address(), size, memory);
    return new ReservedArea(nameOf(partition), address, size.longValue(), true, partition.at());
  }

  /**
   * Tells whether a partition is a {@code boot_partition} that holds another bootloader than
   * MCUboot.
   */
  public static boolean isForeignBootloader(DtNode partition) {
    String label = partition.labels().contains(NodeLabels.BOOT) ? partition.labelProperty() : null;
    if (label == null) {
      return false;
    }
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return !letters.toString().equalsIgnoreCase("mcuboot");
  }

  private List<ReservedArea> areas(Region region, PlannedLayout plan) {
    DtNode memory = board.memory(region.name()).orElseThrow();
    PartitionTable table = PartitionTable.of(memory);
    List<ReservedArea> areas = new ArrayList<>();
    long lowest = Long.MAX_VALUE;
    long highest = 0;
    for (DtNode partition : table.partitions()) {
      ReservedArea area = areaOf(partition);
      lowest = Math.min(lowest, area.address());
      highest = Math.max(highest, area.end());
      if (isNeeded(partition) && (plan.pins(area) || !isReplaced(partition, plan))) {
        areas.add(area);
      }
    }
    boolean startsChip =
        region.name().equals(Region.FLASH)
            || memory.equals(board.tree().chosen(MemoryFacts.CHOSEN_FLASH));
    if (startsChip
        && (table.holds(NodeLabels.BOOT)
            || table.holds(NodeLabels.SLOT0)
            || table.holds(NodeLabels.CODE))) {
      Position at = table.holders().get(0).at();
      if (lowest > region.base()) {
        areas.add(new ReservedArea(HEAD, region.base(), lowest - region.base(), true, at));
      }
      if (highest < region.end()) {
        areas.add(new ReservedArea(TAIL, highest, region.end() - highest, true, at));
        if (lowest == 0
            && NORDIC_USB_BOOTLOADERS.contains(highest)
            && MemoryFacts.hasController(memory, "nordic,nrf52-flash-controller")) {
          addMbr(areas, plan, at);
        }
      }
    }
    return BoardRegions.inside(region, areas);
  }

  private static void addMbr(List<ReservedArea> areas, PlannedLayout plan, Position at) {
    ReservedArea mbr = new ReservedArea(MBR, 0, MBR_SIZE, true, at);
    for (ReservedArea area : areas) {
      if (area.address() < MBR_SIZE) {
        return;
      }
    }
    // Nordic's rule files may define this partition themselves, and then it needs no area.
    if (plan.pins(mbr) || !plan.defines(MBR)) {
      areas.add(mbr);
    }
  }

  private boolean isReplaced(DtNode partition, PlannedLayout plan) {
    if (isForeignBootloader(partition)) {
      return false;
    }
    for (String label : partition.labels()) {
      if (plan.definesLabel(label)) {
        return true;
      }
    }
    return plan.defines(nameOf(partition));
  }

  private boolean isNeeded(DtNode partition) {
    return isForeignBootloader(partition) || isReferredTo(partition) || !isStandard(partition);
  }

  private boolean isReferredTo(DtNode partition) {
    for (Reference reference : references) {
      DtNode target = reference.target();
      DtProperty property = reference.property();
      if (target != null
          && target.isWithin(partition)
          && !property.node().isWithin(partition)
          && !property.name().equals(MemoryFacts.CHOSEN_CODE)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isStandard(DtNode partition) {
    for (String label : partition.labels()) {
      if (NodeLabels.isStandard(label)) {
        return true;
      }
    }
    return false;
  }

  private Diagnostic otherImage(DtNode code) {
    return Diagnostic.error(
            Code.CONFLICT,
            code.at(),
            "the board links its image into `"
                + nameOf(code)
                + "`, so this is the devicetree of another core, a bootloader or a non-secure image")
        .note("an overlay from pm would link that image into the main application's partition")
        .hint("give --dts the devicetree of the board's main, secure target")
        .hint(
            "if this image is the application after all, say so in a --dts-overlay: `/ { chosen { "
                + MemoryFacts.CHOSEN_CODE
                + " = &"
                + NodeLabels.SLOT0
                + "; }; };`");
  }

  private boolean isApplication(DtNode code, PlannedLayout plan) {
    for (String label : code.labels()) {
      if (label.equals(NodeLabels.SLOT0)
          || label.equals(NodeLabels.CODE)
          || plan.applicationLabels().contains(label)) {
        return true;
      }
    }
    for (DtNode node = code;
        node != null && PartitionNodes.isPartition(node);
        node = node.parent()) {
      if (released.contains(nameOf(node))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the name of a partition's reserved area. Partitions without node labels may share a
   * {@code label} property; all but the first then go by their node's name.
   */
  private String nameOf(DtNode partition) {
    String name = names.get(partition);
    if (name == null) {
      name = PartitionNodes.nameOf(partition);
      if (name.equals(NodeLabels.BOOT) && isForeignBootloader(partition)) {
        name = BOARD_BOOT;
      } else if (name.equals(Partition.APP)) {
        // Every layout has an `app` of its own.
        name = "board_" + name;
      } else if (partition.labels().isEmpty()
          && (names.containsValue(name) || board.tree().labelled(name) != null)) {
        name = names.containsValue(partition.name()) ? partition.path() : partition.name();
      }
      names.put(partition, name);
    }
    return name;
  }
}
