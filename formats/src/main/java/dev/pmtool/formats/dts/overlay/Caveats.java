package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.DefaultStorage;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.NodeLabels;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.SdkNames;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an overlay cannot say, and its user must still know. */
final class Caveats {
  private Caveats() {}

  /** A static file may pin a header and leave out its slot, whose extent is then unknown. */
  static void requireSlots(Layout layout, Log log) {
    for (String slot : SdkNames.BOOTED_SLOTS) {
      String name = SdkNames.headerOf(slot);
      layout
          .partition(name)
          .filter(pad -> layout.partition(slot).isEmpty())
          .ifPresent(
              pad ->
                  log.report(
                      Diagnostic.error(
                              Code.MISSING,
                              pad.at(),
                              "`%s` starts the slot `%s`, which the layout lacks"
                                  .formatted(name, slot))
                          .hint("export the partitions.yml of the build that shipped")));
    }
  }

  static void warn(Layout layout, OverlayOptions options, Log log) {
    warnOfLostAttributes(layout, log);
    boolean solvedOnBoard = options.kept() != null;
    TargetBoard board = options.board();
    if (board != null) {
      board.warnIfFlashIsNotChosen(log);
    }
    if (board == null ? !Chips.isOtherVendors(layout.device()) : board.isNordic()) {
      // Rules for a board that have no header partition were not written for Partition Manager.
      layout
          .partition(SdkNames.HEADER)
          .or(() -> layout.partition(SdkNames.PRIMARY).filter(slot -> !solvedOnBoard))
          .ifPresent(pad -> log.report(headerPadding(pad)));
    }
    layout
        .partition(Partition.APP)
        .or(() -> layout.partition(SdkNames.PRIMARY))
        .filter(image -> !solvedOnBoard && image.region().equals(Region.FLASH))
        .ifPresent(image -> warnOfGap(layout, image, log));
    DefaultStorage.inFirmware(layout)
        .ifPresent(storage -> warnOfOtherStorage(layout, storage, log));
    SharedRam.warning(layout).ifPresent(log::report);
  }

  private static void warnOfLostAttributes(Layout layout, Log log) {
    List<Diagnostic.Note> losses = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      List<String> lost = new ArrayList<>(partition.extras().params().keySet());
      lost.removeAll(DevicetreeParams.OF_NODE);
      if (!partition.extras().affiliations().isEmpty()) {
        lost.add("affiliation");
      }
      Role.Kind role = partition.extras().role();
      boolean readOnly =
          partition.role().has(Role.Trait.RESERVED) || DevicetreeParams.isReadOnly(partition);
      if (role != null && !(role == Role.Kind.DATA && readOnly)) {
        lost.add("role");
      }
      if (!lost.isEmpty()) {
        losses.add(
            new Diagnostic.Note(
                partition.at(), "`" + partition.name() + "`: " + String.join(", ", lost)));
      }
    }
    if (!losses.isEmpty()) {
      String message = "an overlay cannot hold these attributes, so they are left out";
      log.report(
          new Diagnostic(
              Severity.WARNING,
              Code.LOSSY,
              losses.get(0).at().wholeFile(),
              message,
              losses,
              List.of()));
    }
  }

  private static void warnOfOtherStorage(Layout layout, Partition before, Log log) {
    Optional<Partition> after = DefaultStorage.inDevicetree(layout);
    if (after.filter(before::coincidesWith).isPresent()) {
      return;
    }
    String now =
        after
            .map(storage -> "is now all of `" + storage.name() + "`, " + storage.range())
            .orElse("no longer exists");
    String label = new DevicetreeNames(layout).nodeOf(before).orElseThrow().nodeLabel();
    log.report(
        Diagnostic.warning(
                Code.BREAKING_CHANGE,
                before.at(),
                "`storage_partition` in C code meant `%s`, %s, and %s"
                    .formatted(before.name(), before.range(), now))
            .note("TF-M lets the application use just the on-chip addresses of `storage_partition`")
            .hint("make code that opens `storage_partition` open `" + label + "`"));
  }

  /**
   * A solved layout accounts for all of flash, so a gap suggests a static file that pins a part.
   */
  private static void warnOfGap(Layout layout, Partition image, Log log) {
    Region flash = layout.regionOf(image);
    long reached = flash.base();
    long next = flash.end();
    for (Partition partition : layout.partitionsIn(flash)) {
      if (partition.address() > reached) {
        next = partition.address();
        break;
      }
      reached = Math.max(reached, partition.end());
    }
    if (reached < next) {
      String message =
          "nothing lies at "
              + Bytes.range(reached, next)
              + " of flash, so the layout may be incomplete";
      log.report(
          Diagnostic.warning(Code.ASSUMED, image.at().wholeFile(), message)
              .hint(
                  "export the partitions.yml of the build that shipped: a static file lacks what rules placed"));
    }
  }

  /** Without an image of its own, the overlay leaves the board's {@code /chosen} in force. */
  static void warnOfBoardChosen(List<Memory> memories, Log log) {
    List<Area> areas = memories.stream().flatMap(Memory::allAreas).toList();
    Set<String> usual = Set.of(NodeLabels.SLOT0, NodeLabels.SLOT0_NON_SECURE);
    if (!areas.isEmpty()
        && areas.stream().noneMatch(area -> usual.contains(area.names().nodeLabel()))) {
      log.report(
          Diagnostic.warning(
                  Code.MISSING,
                  areas.get(0).partition().at().wholeFile(),
                  "the overlay has no `slot0_partition`, which the `/chosen` of most boards names")
              .hint("give --image, to say where an image links"));
    }
  }

  /** Returns the lines of the overlay's opening comment. */
  static List<String> remarks(Layout layout, Optional<Chosen> chosen) {
    List<String> remarks = new ArrayList<>();
    for (String slot : SdkNames.BOOTED_SLOTS) {
      String name = SdkNames.headerOf(slot);
      layout
          .partition(name)
          .ifPresent(
              pad ->
                  remarks.add(
                      name
                          + " ("
                          + Bytes.hex(pad.size())
                          + " bytes) is the image header at the start of its slot."));
    }
    boolean tfm = layout.partition(SdkNames.SECURE_IMAGE).isPresent();
    layout
        .partition(SdkNames.HEADER)
        .filter(pad -> tfm)
        .ifPresent(
            pad ->
                remarks.add(
                    "TF-M needs CONFIG_TFM_MCUBOOT_HEADER_SIZE=" + Bytes.hex(pad.size()) + "."));
    chosen.ifPresent(
        image -> {
          String offset =
              image.codeOffset() == 0
                  ? ""
                  : " and CONFIG_ROM_START_OFFSET=" + Bytes.hex(image.codeOffset());
          remarks.add("This image needs CONFIG_USE_DT_CODE_PARTITION=y" + offset + ".");
        });
    return remarks;
  }

  private static Diagnostic headerPadding(Partition pad) {
    return Diagnostic.warning(
            Code.BREAKING_CHANGE,
            pad.at(),
            "the padding of MCUboot's image header is 0xFF under Partition Manager and 0x00 without it")
        .note(
            "that breaks compressed updates to a bootloader already in the field (Nordic's known issue NCSDK-38697)");
  }
}
