package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Chip;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.SdkNames;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.CNames;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the board's node for each region, and the partitions that go into it. */
final class Memories {
  private static final String OTP = "otp";

  private static final long LARGEST_CELL = 0xffffffffL;
  private static final long SDK_SLOT2_SIZE = 0x40000;

  /** Several partitions may cover the secure RAM; TF-M needs its own node to be the outermost. */
  private static final Comparator<Partition> OUTERMOST_FIRST =
      Comparator.comparingLong(Partition::address)
          .thenComparingLong(partition -> -partition.size())
          .thenComparing(partition -> !partition.name().equals(SdkNames.SECURE_RAM));

  private final Layout layout;
  private final DevicetreeNames names;
  private final OverlayOptions options;
  private final Log log;

  Memories(Layout layout, OverlayOptions options, Log log) {
    this.layout = layout;
    this.names = new DevicetreeNames(layout);
    this.options = options;
    this.log = log;
  }

  /** Returns the memories that get nodes, program flash first. Faults are reported to the log. */
  List<Memory> find() {
    List<String> known = layout.regions().stream().map(Region::name).toList();
    for (String region : options.nodes().keySet()) {
      if (!known.contains(region)) {
        log.report(
            Diagnostic.warning(
                    Code.IGNORED,
                    Position.COMMAND_LINE,
                    "--node names `" + region + "`, which is no region of the layout")
                .suggesting(region, known));
      }
    }
    List<Memory> memories =
        layout.regions().stream()
            .sorted(
                Comparator.comparing((Region region) -> !region.name().equals(Region.FLASH))
                    .thenComparing(Region::name))
            .flatMap(region -> memory(region).stream())
            .toList();
    Labels.check(memories, log);
    return memories;
  }

  private Optional<Memory> memory(Region region) {
    List<Partition> partitions =
        layout.partitionsIn(region).stream()
            .filter(this::getsNode)
            .sorted(OUTERMOST_FIRST)
            .toList();
    if (partitions.isEmpty() || isSuppliedBySdk(region, partitions)) {
      return Optional.empty();
    }
    TargetBoard board = options.board();
    if (board != null && !region.name().equals(OTP)) {
      return onBoard(region, partitions, new BoardMemories(board, options.style(), log));
    }
    Optional<String> label = label(region);
    if (label.isEmpty()) {
      reportNoNode(region, partitions.get(0));
      return Optional.empty();
    }
    Memory.Kind kind = kind(region, label.get());
    long base = kind == Memory.Kind.UICR ? region.registerBlockBase() : region.base();
    partitions.forEach(partition -> checkBounds(partition, region, base));
    if (kind == Memory.Kind.FIXED
        && Chips.isNetworkCore(layout.device())
        && region.name().equals(Region.FLASH)) {
      log.report(
          Diagnostic.warning(
                  Code.BREAKING_CHANGE,
                  partitions.get(0).at(),
                  "SDK 3.4 links the network core at a wrong address with `fixed-partitions`")
              .hint("use --dts-style fixed only up to SDK 3.3"));
    }
    List<Area> areas = Nesting.of(partitions, names, log);
    return Optional.of(new Memory(region, label.get(), kind, base, areas, null));
  }

  private Optional<Memory> onBoard(Region region, List<Partition> partitions, BoardMemories board) {
    Optional<DtNode> node = board.nodeOf(region, isFromDevicetree());
    if (node.isEmpty()) {
      reportNoNode(region, partitions.get(0));
      return Optional.empty();
    }
    boolean ram = kind(region, node.get().reference()) == Memory.Kind.RAM;
    Memory memory = board.memory(region, node.get(), ram, Nesting.of(partitions, names, log));
    partitions.forEach(partition -> checkBounds(partition, region, memory.base()));
    return Optional.of(memory);
  }

  private void reportNoNode(Region region, Partition first) {
    log.report(
        Diagnostic.error(
                Code.MISSING,
                first.at(),
                "the region `"
                    + region.name()
                    + "` needs a devicetree node: give --node "
                    + region.name()
                    + "=LABEL")
            .hint("LABEL is the node label of that memory on your board, such as mx25r64"));
  }

  private boolean getsNode(Partition partition) {
    boolean named = names.hasOwnNode(partition);
    if (named && partition.size() == 0) {
      log.warning(
          Code.LOSSY, partition.at(), "`" + partition.name() + "` is empty, so it gets no node");
      return false;
    }
    return named;
  }

  /** On nRF5340, the network core's update passes through a slot in simulated flash. */
  private boolean isSuppliedBySdk(Region region, List<Partition> partitions) {
    Partition slot = partitions.get(0);
    if (!region.name().equals("ram_flash")
        || options.nodes().containsKey(region.name())
        || partitions.size() > 1
        || !slot.name().equals(SdkNames.NETWORK_PRIMARY)) {
      return false;
    }
    Diagnostic warning =
        Diagnostic.warning(
            Code.LOSSY,
            slot.at(),
            "`"
                + slot.name()
                + "` gets no node, because the SDK supplies `slot2_partition` itself");
    Optional<Partition> secondary = layout.partition(SdkNames.NETWORK_SECONDARY);
    if (secondary.isPresent() && secondary.get().size() != SDK_SLOT2_SIZE) {
      warning =
          warning.note(
              secondary.get().at(),
              "from SDK 3.4 on that slot has 256 KiB and `slot3_partition` must match it, but has "
                  + Bytes.amount(secondary.get().size()));
    }
    log.report(warning);
    return true;
  }

  private Optional<String> label(Region region) {
    String given = options.nodes().get(region.name());
    if (given != null) {
      return Optional.of(given);
    }
    return switch (region.name()) {
      case Region.FLASH, Region.SRAM -> Optional.of(usualLabel(region));
      case OTP -> Optional.of(PlainAreas.uicrName(region.registerBlockBase()));
      default ->
          Optional.of(region.name())
              .filter(
                  name ->
                      DevicetreeNames.isOnChipFlash(name)
                          || (isFromDevicetree() && CNames.isIdentifier(name)));
    };
  }

  /** The regions of a devicetree are named by their node labels already. */
  private boolean isFromDevicetree() {
    return layout.region(Region.FLASH).isEmpty()
        && layout.partitions().stream()
            .flatMap(partition -> partition.extras().params().keySet().stream())
            .anyMatch(DevicetreeParams.OF_NODE::contains);
  }

  /** Returns what Nordic's boards call program flash or RAM, and warns if that is a guess. */
  private String usualLabel(Region region) {
    Device device = layout.device();
    Chip chip = Chips.named("nrf52840");
    if (Chips.isNrf54l(device)) {
      chip = Chips.named("nrf54l15");
    } else if (Chips.isNetworkCore(device)) {
      chip = Chips.named("nrf5340_cpunet");
    } else if (region.inferred()) {
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  region.at().wholeFile(),
                  "the file does not say which chip it is for, so its memories are taken to be `%s` and `%s`"
                      .formatted(chip.flashLabel(), chip.ramLabel()))
              .hint("give --dts with the zephyr.dts of a build for your board, or --soc"));
    }
    return region.name().equals(Region.FLASH) ? chip.flashLabel() : chip.ramLabel();
  }

  private Memory.Kind kind(Region region, String label) {
    if (region.name().equals(OTP)) {
      return Memory.Kind.UICR;
    }
    if (region.name().equals(Region.SRAM)
        || (region.isRam() && !region.name().contains("flash") && !isFromDevicetree())) {
      return Memory.Kind.RAM;
    }
    boolean onChip = region.name().equals(Region.FLASH) || DevicetreeNames.isOnChipFlash(label);
    return onChip && options.style() != OverlayOptions.Style.FIXED
        ? Memory.Kind.MAPPED
        : Memory.Kind.FIXED;
  }

  private void checkBounds(Partition partition, Region region, long base) {
    String place = "`" + partition.name() + "` at " + partition.range();
    if (partition.address() < region.base()
        || (!region.inferred() && partition.end() > region.end())) {
      log.error(
          Code.OUT_OF_BOUNDS,
          partition.at(),
          place + " leaves `" + region.name() + "`, which is " + region.range());
    } else if ((base > LARGEST_CELL && options.board() == null)
        || partition.end() - base > LARGEST_CELL) {
      log.error(
          Code.LIMIT, partition.at(), place + " is past the limit of an overlay's 32-bit cells");
    }
  }
}
