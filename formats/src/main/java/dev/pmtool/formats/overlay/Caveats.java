package dev.pmtool.formats.overlay;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.PartitionManagerNames;
import dev.pmtool.model.layout.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an overlay cannot say, and its user must still know. */
final class Caveats {
  private static final List<String> SLOTS = List.of("mcuboot_primary", "s0", "s1");

  private Caveats() {}

  /** A static file may pin a header and leave out its slot, whose extent is then unknown. */
  static void requireSlots(Layout layout, Log log) {
    for (String slot : SLOTS) {
      String name = PartitionManagerNames.headerOf(slot);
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

  static void warn(Layout layout, Log log) {
    List<Diagnostic.Note> losses = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      List<String> lost = new ArrayList<>(partition.extras().params().keySet());
      lost.removeAll(DevicetreeParams.OF_NODE);
      if (!partition.extras().affiliations().isEmpty()) {
        lost.add("affiliation");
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
    layout
        .partition("mcuboot_pad")
        .or(() -> layout.partition("mcuboot_primary"))
        .ifPresent(pad -> log.report(headerPadding(pad)));
    layout
        .partition(Partition.APP)
        .or(() -> layout.partition("mcuboot_primary"))
        .filter(image -> image.region().equals(Region.FLASH))
        .ifPresent(image -> warnOfGap(layout, image, log));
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
    Set<String> usual = Set.of("slot0_partition", "slot0_ns_partition");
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
    for (String slot : SLOTS) {
      String name = PartitionManagerNames.headerOf(slot);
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
    boolean tfm = layout.partition("tfm_secure").isPresent();
    layout
        .partition("mcuboot_pad")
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
