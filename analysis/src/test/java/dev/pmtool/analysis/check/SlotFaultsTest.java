package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.Checks.F407;
import static dev.pmtool.analysis.check.Checks.findings;
import static dev.pmtool.analysis.check.Checks.flash;
import static dev.pmtool.analysis.check.Checks.kinds;
import static dev.pmtool.analysis.check.Checks.mode;
import static dev.pmtool.analysis.check.Checks.on;
import static dev.pmtool.analysis.check.Checks.paged;
import static dev.pmtool.analysis.check.Checks.rooms;
import static dev.pmtool.analysis.structure.Tables.MCUBOOT;
import static dev.pmtool.analysis.structure.Tables.layout;
import static dev.pmtool.analysis.structure.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlotFaultsTest {
  @Test
  void eachSwapModeTakesItsOwnSizes() {
    for (SwapMode mode : SwapMode.values()) {
      List<String> accepted = new ArrayList<>();
      for (String size : List.of("6e000", "6f000", "70000", "71000", "72000")) {
        String table = MCUBOOT + "mcuboot_scratch f0000 1000\nmcuboot_secondary 7c000 " + size;
        if (findings(layout(table), mode(mode)).isEmpty()) {
          accepted.add(size);
        }
      }
      assertThat(accepted)
          .isEqualTo(
              switch (mode) {
                case MOVE -> List.of("6f000", "70000");
                case OFFSET -> List.of("70000", "71000");
                case SCRATCH, OVERWRITE -> List.of("70000");
                default -> List.of("6e000", "6f000", "70000", "71000", "72000");
              });
    }
  }

  @Test
  void furtherImagesArePairedUnderEitherName() {
    assertThat(findings("slot2_partition 0 8000 in=flash0\nslot3_partition 0 4000 in=spi"))
        .singleElement()
        .asString()
        .contains("`slot2_partition`", "`slot3_partition`", "`move` refuses");
  }

  @Test
  void theLargestImageLeavesRoomForTheTrailerAndTheSwap() {
    Layout layout = layout(MCUBOOT);

    assertThat(rooms(layout, mode(SwapMode.MOVE))).containsOnly("0x6e000 0x6e000");
    assertThat(rooms(layout, mode(SwapMode.OFFSET))).containsOnly("0x6e000 0x6e000");
    assertThat(rooms(layout, mode(SwapMode.SCRATCH))).containsOnly("0x6f9d0 0x6f9d0");
    assertThat(rooms(layout, mode(SwapMode.XIP))).containsOnly("0x6ffd8 0x6ffd8");
    assertThat(rooms(layout, mode(SwapMode.LOADER))).containsOnly("0x6ffd0 0x6ffd0");
    assertThat(rooms(layout(MCUBOOT + "mcuboot_secondary 7c000 71000"), Boot.UNKNOWN))
        .containsOnly("0x6f000 0x6f000");
    assertThat(
            rooms(
                layout(MCUBOOT + "mcuboot_secondary 7c000 40000"), new Boot(null, true, 0, false)))
        .containsExactly("0x6ffd8 0x3ffd8", "0x3ffd8 0x3ffd8");
  }

  @Test
  void theTrailerGrowsWithTheWriteSizeAndTheSectorLimit() {
    Layout rram = on("nrf54l15", MCUBOOT);

    assertThat(rooms(rram, mode(SwapMode.MOVE))).containsOnly("0x6d000 0x6d000");
    assertThat(rooms(rram, new Boot(SwapMode.MOVE, false, 256, false)))
        .containsOnly("0x6b000 0x6b000");
    // 3 * 84 * 16 + 80 bytes leave 16 in their first sector, where the scratch's 128 must fit.
    assertThat(rooms(rram, new Boot(SwapMode.SCRATCH, false, 84, false)))
        .containsOnly("0x6ef80 0x6ef80");
  }

  @Test
  void knownFactsAloneAssumeNoSectorsAndNoMode() {
    Layout odd = layout(MCUBOOT + "mcuboot_secondary 7c000 10800");

    assertThat(Faults.known(odd)).isEmpty();
    assertThat(Faults.known(paged(odd, Boot.UNKNOWN)))
        .extracting(LayoutFault::kind)
        .containsExactly(LayoutFault.Kind.ENDS_IN_SECTOR);
    assertThat(Faults.known(odd.withDevice(new Device(odd.regions(), mode(SwapMode.OFFSET)))))
        .extracting(LayoutFault::kind)
        .containsExactly(LayoutFault.Kind.PAIR_REFUSED);
  }

  @Test
  void unlikeSectorsMustNestAndPassThroughTheScratch() {
    String slots = "mcuboot_primary 0 40000\nmcuboot_secondary 40000 40000\n";

    assertThat(kinds(layout(slots, F407), mode(SwapMode.MOVE)))
        .containsExactly("PAIR_REFUSED mcuboot_secondary");
    assertThat(kinds(layout(slots, F407), mode(SwapMode.OVERWRITE))).isEmpty();
    assertThat(kinds(layout(slots + "mcuboot_scratch 80000 20000", F407), Boot.UNKNOWN)).isEmpty();
    assertThat(kinds(layout(slots + "mcuboot_scratch 0 1000 in=spi", F407), Boot.UNKNOWN))
        .containsOnly("SCRATCH_TOO_SMALL mcuboot_scratch");
    assertThat(
            kinds(
                layout(
                    "mcuboot_primary 10000 30000\nmcuboot_secondary 0 30000 in=spi",
                    F407,
                    region("spi", 0, 0x30000).withEraseSize(0x18000)),
                mode(SwapMode.OVERWRITE)))
        .containsExactly("PAIR_REFUSED mcuboot_secondary");
  }

  @Test
  void aModeHasDemandsBeyondThePair() {
    assertThat(kinds(layout(MCUBOOT + "-mcuboot_secondary"), mode(SwapMode.MOVE)))
        .containsExactly("NO_SECONDARY_SLOT mcuboot_primary");
    assertThat(kinds(layout(MCUBOOT + "-mcuboot_secondary"), Boot.UNKNOWN)).isEmpty();
    assertThat(kinds(layout(MCUBOOT), new Boot(SwapMode.MOVE, false, 111, false)))
        .containsExactly("TOO_MANY_SECTORS mcuboot_primary", "TOO_MANY_SECTORS mcuboot_secondary");
    assertThat(kinds(layout(MCUBOOT), new Boot(SwapMode.MOVE, false, 112, false))).isEmpty();
    assertThat(kinds(layout(MCUBOOT), new Boot(SwapMode.XIP, false, 111, false))).isEmpty();
    assertThat(kinds(layout(MCUBOOT), new Boot(SwapMode.MOVE, true, 0, false)))
        .containsExactly("MODE_UNAVAILABLE mcuboot_primary");
    assertThat(kinds(layout("mcuboot_primary 0 2000\nmcuboot_secondary 2000 2000"), Boot.UNKNOWN))
        .containsExactly("NO_ROOM_FOR_IMAGE mcuboot_primary");
  }

  @Test
  void wideWritesRuleOutSwapping() {
    Layout wide = layout(MCUBOOT, flash(memory -> memory.withWriteSize(512)));

    assertThat(kinds(wide, mode(SwapMode.OFFSET)))
        .containsExactly("MODE_UNAVAILABLE mcuboot_primary");
    assertThat(kinds(wide, Boot.UNKNOWN)).isEmpty();
    assertThat(SlotPair.of(wide).get(0).mode()).isEqualTo(SwapMode.OVERWRITE);
  }

  @Test
  void onlySlotsThatRunCodeKeepToTheCodeBoundary() {
    Layout layout =
        layout(
            "mcuboot_primary 10000 18000\nmcuboot_secondary 28000 18000",
            flash(memory -> memory.withCodeBoundary(0x10000)));

    assertThat(kinds(layout, mode(SwapMode.MOVE))).isEmpty();
    assertThat(kinds(layout, mode(SwapMode.XIP)))
        .containsExactly("OFF_CODE_BOUNDARY mcuboot_secondary");
  }

  @Test
  void behindB0TheNetworkCoresSlotsMayDiffer() {
    String slots = "mcuboot_primary_1 0 40000 in=ram_flash\nmcuboot_secondary_1 80000 30000\n";

    assertThat(kinds(layout(slots), mode(SwapMode.OVERWRITE)))
        .containsExactly("PAIR_REFUSED mcuboot_secondary_1");
    assertThat(kinds(layout(slots + "b0 0 8000"), mode(SwapMode.OVERWRITE))).isEmpty();
  }

  @Test
  void slotsWithNamesOfTheirOwnArePairedByASharedSize() {
    assertThat(
            kinds(
                layout("run 0 8000 role=slot\nspare 8000 4000 role=slot share_size=run"),
                mode(SwapMode.MOVE)))
        .containsExactly("PAIR_REFUSED spare");
  }

  @Test
  void withoutSectorsASmallerSlotMayOnlyLackTheSpareOneIfNothingIsAssumed() {
    Layout layout = layout(MCUBOOT + "mcuboot_secondary 7c000 6f000");
    Layout move = layout.withDevice(new Device(layout.regions(), mode(SwapMode.MOVE)));

    assertThat(Faults.known(move)).isEmpty();
    assertThat(Faults.assuming(move))
        .extracting(LayoutFault::kind)
        .containsExactly(LayoutFault.Kind.PAIR_REFUSED);
    assertThat(
            Faults.known(
                paged(layout(MCUBOOT + "mcuboot_secondary 7c000 6e000"), mode(SwapMode.MOVE))))
        .extracting(LayoutFault::kind)
        .containsExactly(LayoutFault.Kind.PAIR_REFUSED);
  }

  @Test
  void aRefusedPairGetsTheModesThatTakeIt() {
    Layout layout = paged(layout(MCUBOOT + "mcuboot_secondary 7c000 71000"), mode(SwapMode.MOVE));

    assertThat(Faults.known(layout).get(0).diagnostic().hints())
        .singleElement()
        .asString()
        .contains("`offset`", "`xip`", "`loader`")
        .doesNotContain("`move`", "`overwrite`", "`single`");
  }

  @Test
  void theRoomForAnImageIsJudgedOnlyByAKnownWriteSizeAndKnownSectors() {
    String slots = "mcuboot_primary 0 2000\nmcuboot_secondary 2000 2000";
    Layout written = layout(slots, flash(memory -> memory.withWriteSize(4)));
    Layout unpaged = written.withDevice(new Device(written.regions(), mode(SwapMode.MOVE)));

    assertThat(Faults.known(paged(layout(slots), mode(SwapMode.MOVE)))).isEmpty();
    assertThat(Faults.known(paged(written, mode(SwapMode.MOVE))))
        .extracting(LayoutFault::kind)
        .containsExactly(LayoutFault.Kind.NO_ROOM_FOR_IMAGE);
    assertThat(SlotRoom.of(unpaged)).isEmpty();
    assertThat(SlotRoom.of(written.withDevice(new Device(written.regions(), mode(SwapMode.XIP)))))
        .hasSize(2);
  }

  @Test
  void aModeNeedsItsPartitions() {
    assertThat(kinds(layout("mcuboot 0 8000\napp 8000 8000"), mode(SwapMode.MOVE)))
        .containsExactly("NO_SECONDARY_SLOT mcuboot");
    assertThat(kinds(layout(MCUBOOT), mode(SwapMode.SCRATCH)))
        .containsExactly("(NO_SCRATCH mcuboot_primary)");
  }

  @Test
  void theTrailerIsWrittenInTheScratchPartitionsBlocksIfThoseAreLarger() {
    Region spi = region("spi", 0, 0x1000);
    Region wide = spi.withMemory(spi.memory().withWriteSize(16));

    assertThat(SlotPair.of(layout(MCUBOOT + "mcuboot_scratch 0 1000 in=spi", wide)))
        .extracting(SlotPair::writeSize)
        .containsExactly(16L);
  }

  @Test
  void theLargestUpdateFitsBothSlotsUnlessTheSecondHoldsALoader() {
    Layout layout = layout(MCUBOOT + "mcuboot_secondary 7c000 40000");

    assertThat(rooms(layout, mode(SwapMode.XIP)))
        .containsExactly("0x6ffd8 0x3ffd8", "0x3ffd8 0x3ffd8");
    assertThat(rooms(layout, mode(SwapMode.LOADER)))
        .containsExactly("0x6ffd0 0x6ffd0", "0x3ffd0 0x3ffd0");
    assertThat(rooms(layout("app 0 8000\nlogs 8000 1000"), Boot.UNKNOWN))
        .containsExactly("0x8000 0x8000");
  }
}
