package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.Checks.F407;
import static dev.pmtool.analysis.check.Checks.findings;
import static dev.pmtool.analysis.check.Checks.flash;
import static dev.pmtool.analysis.check.Checks.kinds;
import static dev.pmtool.analysis.check.Checks.on;
import static dev.pmtool.analysis.structure.Tables.MCUBOOT;
import static dev.pmtool.analysis.structure.Tables.layout;
import static dev.pmtool.analysis.structure.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FaultsTest {
  @Test
  void containersMayCrossWithinASlot() {
    String tfm =
        """
        -settings_storage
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
    assertThat(findings("assets 0 8000 span=fonts\nfonts 0 1000\nlogs 4000 1000")).isEmpty();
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
    assertThat(findings(layout("a 1000 2000", region(Region.FLASH, 0, 0x2000)), Boot.UNKNOWN))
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
            "ERROR `settings_storage` starts at 0xfc800, inside an erase sector of 0x1000 bytes (4 KiB)",
            "ERROR `settings_storage` ends at 0xff800, inside an erase sector of 0x1000 bytes (4 KiB)");
    assertThat(findings("boot_partition 0 200 in=flash0\nslot0_partition 200 e00 in=flash0"))
        .hasSize(1);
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
    Log log = new Log();
    Faults.withUsualPages(layout("a 0 1000\nb 0 10 in=spi"), log);
    Faults.withUsualPages(layout("a 1000800 800", region(Region.FLASH, 0x1000000, 0x40000)), log);

    assertThat(log.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "the erase pages of `flash_primary` are taken to be 4 KiB",
            "the erase size of `spi` is unknown, so its pages are not checked",
            "the erase pages of `flash_primary` are taken to be 2 KiB");
  }

  @Test
  void nestingIsLimited() {
    String pile =
        IntStream.range(0, 129).mapToObj(i -> "p" + i + " 0 1000\n").collect(Collectors.joining());

    assertThatThrownBy(() -> findings(pile)).hasMessageContaining("limit of 128");
  }

  @Test
  void storageDriversNeedTwoSectorsOfOneSize() {
    assertThat(kinds(layout("nvs_storage 4000 8000\nlogs c000 14000", F407), Boot.UNKNOWN))
        .isEmpty();
    assertThat(kinds(layout("nvs_storage c000 14000\nstorage 20000 20000", F407), Boot.UNKNOWN))
        .containsExactly("UNLIKE_SECTORS nvs_storage", "(TOO_FEW_SECTORS storage)");
  }

  @Test
  void aReservedAreaIsKeptFreeWithOrWithoutItsPartition() {
    Region flash =
        flash(
            memory ->
                memory.withReserved(
                    List.of(new ReservedArea("stage2", 0, 0x100, true, Position.COMMAND_LINE))));

    assertThat(kinds(layout("stage2 0 100\napp 100 f00", flash), Boot.UNKNOWN)).isEmpty();
    assertThat(kinds(layout("app 0 1000", flash), Boot.UNKNOWN))
        .containsExactly("IN_RESERVED_AREA app");
    assertThat(kinds(layout("stage2 0 100\nkeys 80 80 role=data", flash), Boot.UNKNOWN))
        .containsExactly("IN_RESERVED_AREA keys");
  }

  @Test
  void secureAndNonSecureShareNoGranule() {
    String tfm =
        """
  tfm 0 8000
  app 8000 e8000
  tfm_nonsecure 8000 e8000 span=app
  nvs_storage f0000 4000
  nonsecure_storage f0000 4000 span=nvs_storage
  """;

    assertThat(kinds(on("nrf9160", tfm + "EMPTY_0 f4000 4000\ntfm_its f8000 2000"), Boot.UNKNOWN))
        .isEmpty();
    assertThat(kinds(on("nrf9160", tfm + "tfm_its f4000 2000"), Boot.UNKNOWN))
        .containsExactly("SHARED_GRANULE tfm_its");
    assertThat(kinds(on("nrf5340", tfm + "tfm_its f4000 2000"), Boot.UNKNOWN)).isEmpty();
    assertThat(kinds(on("nrf9160", tfm + "zms_storage f8000 2000"), Boot.UNKNOWN))
        .containsExactly("(STORAGE_LEFT_SECURE zms_storage)");
    assertThat(
            kinds(
                on(
                    "nrf9160",
                    tfm
                        + "tfm_sram 20000000 3000 in=sram_primary\nsram_nonsecure 20003000 3000 in=sram_primary"),
                Boot.UNKNOWN))
        .containsExactly("SHARED_GRANULE sram_nonsecure");
    assertThat(kinds(on("nrf9160", "app 0 f8000\nzms_storage f8000 2000"), Boot.UNKNOWN)).isEmpty();
  }

  @Test
  void paddingHelpsOnlyMcubootToLockItself() {
    Boot locked = new Boot(null, false, 0, true);
    String padded = " 0 c000\nEMPTY_0 c000 4000\napp 10000 8000";

    assertThat(kinds(on("nrf9160", "mcuboot" + padded), locked)).isEmpty();
    assertThat(kinds(on("nrf9160", "b0" + padded), locked)).containsExactly("OFF_PROTECT_BLOCK b0");
    assertThat(kinds(on("nrf9160", MCUBOOT), locked)).containsExactly("OFF_PROTECT_BLOCK mcuboot");
    assertThat(kinds(on("nrf9160", MCUBOOT), Boot.UNKNOWN))
        .containsExactly("(OFF_PROTECT_BLOCK mcuboot)");
    assertThat(kinds(on("nrf5340_cpunet", "b0n 1000000 8580\nprovision 1008580 280"), locked))
        .isEmpty();
    assertThat(kinds(on("nrf54l15", "mcuboot 0 f800\nEMPTY_0 f800 800"), locked)).isEmpty();
    assertThat(kinds(on("nrf54l15", "mcuboot 0 10000"), locked))
        .containsExactly("TOO_LARGE_TO_PROTECT mcuboot");
  }

  @Test
  void aBootloaderThatIsNotMcubootLocksOnlyTheBlocksThatItTouches() {
    Region flash = flash(memory -> memory.withProtectBlock(0x4000));
    Boot locked = new Boot(null, false, 0, true);
    String next = "\nkeys %x 100 role=data";

    assertThat(
            kinds(layout("boot 4000 2000 role=bootloader" + next.formatted(0x6000), flash), locked))
        .containsExactly("OFF_PROTECT_BLOCK boot");
    assertThat(
            kinds(layout("boot 4000 4000 role=bootloader" + next.formatted(0x9000), flash), locked))
        .isEmpty();
    assertThat(kinds(layout("mcuboot 4000 4000" + next.formatted(0x9000), flash), locked))
        .containsExactly("OFF_PROTECT_BLOCK mcuboot");
  }

  @Test
  void aGranuleIsSharedWithWhatFollowsASecurePartitionToo() {
    String tfm =
        "tfm 0 8000\napp 8000 8000\ntfm_nonsecure 8000 8000 span=app\ntfm_its f0000 1000\n";
    String open = "logs %1$s 1000\nnonsecure_storage %1$s 1000 span=logs";

    assertThat(kinds(on("nrf9160", tfm + open.formatted("f7000")), Boot.UNKNOWN))
        .containsExactly("SHARED_GRANULE tfm_its");
    assertThat(kinds(on("nrf9160", tfm + open.formatted("f8000")), Boot.UNKNOWN)).isEmpty();
  }

  @Test
  void theChipStartsTheEarliestStageWhereverItIsListed() {
    assertThat(FirstImage.of(layout("app 9000 1000\nmcuboot 4000 1000\nb0 0 1000")))
        .map(Partition::name)
        .hasValue("b0");
    assertThat(FirstImage.of(layout("slot0_partition 100 f00 in=flash0"))).isPresent();
    assertThat(FirstImage.of(layout("slot2_partition 100 f00 in=flash0"))).isEmpty();
    assertThat(FirstImage.of(layout("mcuboot_primary 0 1000\nmcuboot_secondary 1000 1000")))
        .isEmpty();
  }

  @Test
  void anEmptyPartitionOverlapsNothingAndLeavesNoContainer() {
    assertThat(findings("logs 0 2000\nmark 1000 0\nkeys 8000 0\nall 0 2000 span=logs,keys"))
        .isEmpty();
  }
}
