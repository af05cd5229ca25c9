package dev.pmtool.solver.check;

import static dev.pmtool.solver.structure.Tables.MCUBOOT;
import static dev.pmtool.solver.structure.Tables.layout;
import static dev.pmtool.solver.structure.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutCheckTest {
  private static final Map<String, Long> PAGES = Map.of(Device.EVERY_REGION, 0x1000L);

  private static Device device(SwapMode mode) {
    return new Device(PAGES, Optional.of(mode), Device.DEFAULT_WRITE_SIZE);
  }

  private static List<String> findings(Layout layout, Device device) {
    Log log = new Log();
    LayoutCheck.check(layout, device, Severity.ERROR, log);
    return log.diagnostics().stream().map(each -> each.severity() + " " + each.message()).toList();
  }

  private static List<String> findings(String table) {
    return findings(layout(table), device(SwapMode.MOVE));
  }

  private static List<String> rooms(String table, Device device) {
    return LayoutCheck.check(layout(table), device, Severity.ERROR, new Log()).stream()
        .map(room -> Bytes.hex(room.largestImage()) + " " + Bytes.hex(room.largestUpdate()))
        .toList();
  }

  @Test
  void containersMayCrossWithinASlot() {
    String tfm =
        """
        tfm c200 13e00
        app 20000 5c000
        tfm_secure c000 14000 span=mcuboot_pad,tfm
        mcuboot_primary_app c200 6fe00 span=tfm,app
        mcuboot_primary c000 70000 span=mcuboot_pad,mcuboot_primary_app
        """;

    assertThat(findings(MCUBOOT + tfm)).isEmpty();
    assertThat(findings((MCUBOOT + tfm).replaceAll(" span=.*", ""))).isEmpty();
  }

  @Test
  void theBootloaderMayUseTheRamOfOtherImages() {
    assertThat(findings("mcuboot_sram 0 8000 in=sram span=heap\ntfm_sram 0 1000 in=sram"))
        .isEmpty();
  }

  @Test
  void sharesOfAPartitionReserveNothing() {
    assertThat(findings("app 0 8000\nslots_a 0 4000 span=app\nslots_b 4000 4000 span=app"))
        .isEmpty();
  }

  @Test
  void lyingWithinAPartitionIsNotBeingItsMember() {
    assertThat(findings(MCUBOOT + "logs e8000 4000"))
        .containsExactly(
            "ERROR `logs` (0xe8000..0xec000) overlaps `mcuboot_secondary` (0x7c000..0xec000) by"
                + " 0x4000 bytes (16 KiB)");
    assertThat(findings("assets 0 8000 span=fonts\nfonts 0 1000\nlogs 4000 1000")).hasSize(1);
  }

  @Test
  void anOverlapWithAFillerOnlyWarnsAndHidesNoOther() {
    assertThat(findings("EMPTY_0 0 8000\na 1000 2000\nb 2000 2000"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("WARNING `a`"),
            second -> assertThat(second).startsWith("ERROR `b` (0x2000..0x4000) overlaps `a`"));
  }

  @Test
  void partitionsStayInStatedRegionsAndInTheirSlots() {
    assertThat(
            findings(layout("a 1000 2000", region(Region.FLASH, 0, 0x2000)), device(SwapMode.MOVE)))
        .containsExactly(
            "ERROR `a` (0x1000..0x3000) leaves region `flash_primary` (0x0..0x2000) by 0x1000 bytes"
                + " (4 KiB)");
    assertThat(findings("mcuboot_primary 0 2000 span=app\napp 0 3000"))
        .singleElement()
        .asString()
        .startsWith("ERROR `app` (0x0..0x3000) leaves its container");
  }

  @Test
  void storageAndSlotsKeepToPages() {
    assertThat(findings(MCUBOOT + "settings_storage fc800 3000"))
        .containsExactly(
            "ERROR `settings_storage` starts at 0xfc800, inside an erase page of 0x1000 bytes (4 KiB)",
            "ERROR `settings_storage` ends at 0xff800, inside an erase page of 0x1000 bytes (4 KiB)");
    assertThat(findings("slot0_partition 200 e00 in=flash0")).hasSize(1);
    assertThat(findings("b0n 0 580\nprovision 580 280\nkeys 4 4 in=otp\nheap 4 4 in=sram_primary"))
        .isEmpty();
  }

  @Test
  void aB0SlotMayEndInAPageOfItsOwn() {
    assertThat(findings("s0 0 c200\nEMPTY_0 c200 e00"))
        .singleElement()
        .asString()
        .startsWith("WARNING");
    assertThat(findings("s0 0 c200\nprovision c400 100"))
        .singleElement()
        .asString()
        .startsWith("ERROR");
  }

  @Test
  void pagesAreAssumedOnlyForNordicsRegions() {
    Device unknown = new Device(Map.of(), Optional.empty(), 4);

    assertThat(findings(layout("a 0 1000\nb 0 10 in=spi"), unknown))
        .containsExactly(
            "WARNING the erase pages of `flash_primary` are taken to be 4 KiB",
            "WARNING the erase size of `spi` is unknown, so its pages are not checked");
    assertThat(findings(layout("a 1000800 800", region(Region.FLASH, 0x1000000, 0x40000)), unknown))
        .containsExactly("WARNING the erase pages of `flash_primary` are taken to be 2 KiB");
  }

  @Test
  void eachSwapModeTakesItsOwnSizes() {
    for (SwapMode mode : SwapMode.values()) {
      List<String> accepted = new ArrayList<>();
      for (String size : List.of("6e000", "6f000", "70000", "71000", "72000")) {
        String table = MCUBOOT + "mcuboot_scratch f0000 1000\nmcuboot_secondary 7c000 " + size;
        if (findings(layout(table), device(mode)).isEmpty()) {
          accepted.add(size);
        }
      }
      assertThat(accepted)
          .isEqualTo(
              switch (mode) {
                case MOVE -> List.of("6f000", "70000");
                case OFFSET -> List.of("70000", "71000");
                default -> List.of("70000");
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
    assertThat(rooms(MCUBOOT, device(SwapMode.MOVE)))
        .containsExactly("0x6e000 0x6e000", "0x6e000 0x6e000");
    assertThat(rooms(MCUBOOT, device(SwapMode.XIP)))
        .containsExactly("0x6f000 0x6f000", "0x6f000 0x6f000");
    assertThat(rooms(MCUBOOT, device(SwapMode.OFFSET)))
        .containsExactly("0x6f000 0x6e000", "0x6f000 0x6e000");
    assertThat(rooms(MCUBOOT + "mcuboot_secondary 7c000 71000", device(SwapMode.OFFSET)))
        .containsExactly("0x6f000 0x6f000", "0x70000 0x6f000");
  }

  @Test
  void nestingIsLimited() {
    String pile =
        IntStream.range(0, 129).mapToObj(i -> "p" + i + " 0 1000\n").collect(Collectors.joining());

    assertThatThrownBy(() -> findings(pile)).hasMessageContaining("limit of 128");
  }

  @Test
  void wideWritesLengthenTheTrailer() {
    assertThat(rooms(MCUBOOT, new Device(PAGES, Optional.of(SwapMode.SCRATCH), 16)))
        .containsOnly("0x6e000 0x6e000");
  }
}
