package dev.pmtool.solver.safe;

import static dev.pmtool.solver.safe.Products.K;
import static dev.pmtool.solver.safe.Products.chip;
import static dev.pmtool.solver.safe.Products.map;
import static dev.pmtool.solver.safe.Products.withMcuboot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import org.junit.jupiter.api.Test;

/** What each role needs of the sectors, one requirement at a time. */
class SectorsTest {
  @Test
  void storageGrowsToTheFirstBoundaryAndDataDoesNot() {
    Sketch sketch = chip(16, 4);
    sketch.part("log", 5 * K).before("end");
    sketch.part("provision", K).after("app");
    assertThat(map(sketch)).isEqualTo("app 0+52, provision 55+1, log 56+8");
    assertThat(sketch.solve().remarks())
        .contains("`log` grew from 5 KiB to 8 KiB, since it needs whole sectors");
  }

  @Test
  void theRoomInSlotsIsNotPassedOffAsTheLargestImage() {
    String trailer = "MCUboot's trailer takes some of that; `pm check` gives the largest image";
    assertThat(withMcuboot(chip(16, 4), 4, null).solve().remarks()).endsWith(trailer);
    assertThat(chip(16, 4).solve().remarks()).isNotEmpty().doesNotContain(trailer);
  }

  @Test
  void aFileSystemGetsTwoSectorsOfOneSize() {
    Sketch sketch = chip(4, 16, 2, 8, 1, 4);
    sketch.part("nvs_storage", K).after("app");
    assertThat(map(sketch)).isEqualTo("app 0+64, nvs_storage 64+16");
  }

  @Test
  void theScratchAreaHoldsTheLargestSectorOfTheSlots() {
    Sketch sketch = withMcuboot(chip(1, 4, 2, 32, 12, 4), 4, null);
    sketch.part("mcuboot_scratch", 4 * K).after("mcuboot_secondary");
    assertThat(map(sketch))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+31, secondary 36+32, scratch 84+32");
  }

  @Test
  void theLastMemberOfASlotTakesUpTheDifference() {
    Sketch sketch = chip(16, 4);
    sketch.part("s1_pad", K).after("app");
    sketch.part("s1_image", 8 * K).after("s1_pad");
    sketch.part("s1").span("s1_pad", "s1_image");
    assertThat(map(sketch)).isEqualTo("app 0+52, s1_pad 52+1, s1_image 53+11");
  }

  @Test
  void aSharerFollowsWhatHasGrown() {
    Sketch sketch = chip(16, 4);
    sketch.part("log", 5 * K).after("app");
    sketch.part("provision").shareSize("log").before("end");
    assertThat(map(sketch)).isEqualTo("app 0+48, log 48+8, provision 56+8");
  }

  @Test
  void theFirstImageLiesDirectlyBehindAReservedArea() {
    Sketch sketch = withMcuboot(chip(16, 4), 8, SwapMode.XIP);
    Products.reserve(sketch, "stage2", 0, 0x100);
    assertThat(map(sketch))
        .isEqualTo("stage2 0+0x100, mcuboot 0x100+0x2f00, pad 12+1, app 13+23, secondary 36+24");
  }

  @Test
  void theBootloaderBeginsTheRegionWhereverItsRulePrefers() {
    Sketch sketch = chip(16, 4);
    sketch.part("mcuboot", 8 * K).before("end");
    sketch.part("nrf5_mbr", 4 * K).before("end");
    assertThat(map(sketch)).isEqualTo("nrf5_mbr 0+4, mcuboot 4+8, app 12+52");
  }

  @Test
  void anyGapIsUsedAndAContainerStaysInOne() {
    Sketch sketch = chip(32, 4);
    Products.reserve(sketch, "keys", 116 * K, 4 * K);
    sketch.part("a", 8 * K).before("end");
    sketch.part("b", 4 * K).before("end");
    assertThat(map(sketch)).isEqualTo("app 0+112, b 112+4, keys 116+4, a 120+8");
    sketch.part("both").span("a", "b");
    assertThat(map(sketch)).isEqualTo("app 0+104, a 104+8, b 112+4, keys 116+4");
  }

  @Test
  void alignmentsHold() {
    Sketch sketch = chip(64, 4);
    sketch
        .part("a", 4 * K)
        .after("app")
        .align(Placement.Edge.END, 32 * K)
        .align(Placement.Edge.NEXT, 64 * K);
    sketch.part("b", 4 * K).after("a");
    assertThat(map(sketch)).isEqualTo("app 0+188, a 188+4, b 192+4");
  }

  @Test
  void aPackedRegionHeedsAnchorsAlignmentsAndAddresses() {
    Sketch sketch =
        chip(4, 4)
            .region("spi", 0, 64 * K, Strategy.START_TO_END, null)
            .memory("spi", memory -> memory.withSectors(Sectors.uniform(4 * K)));
    sketch.part("a", K).in("spi").align(Placement.Edge.START, 16 * K);
    sketch.part("b", K).in("spi").before("a");
    sketch.part("c", K).in("spi").at(20 * K);
    assertThat(map(sketch)).isEqualTo("app 0+16, b 0+4, a 16+4, c 20+4, spi 24+40");
  }

  @Test
  void aFlashOfFourGibibytesTakesAnOddSize() {
    Sketch sketch = withMcuboot(chip(1 << 20, 4), 64, SwapMode.MOVE);
    sketch.part("provision", 13).before("end");
    assertThat(map(sketch))
        .isEqualTo(
            "mcuboot 0+64, pad 64+1, app 65+2097119, secondary 2097184+2097116, provision 0xfffffff0+0xd");
  }

  @Test
  void anAlignmentMayDivideNoSizeAtAll() {
    Sketch sketch = chip(64, 4);
    sketch.part("log", 4 * K).after("app").align(Placement.Edge.START, 5 * K);
    sketch.part("provision", 4 * K).after("log").align(Placement.Edge.START, 7 * K);
    assertThat(map(sketch)).isEqualTo("app 0+240, log 240+4, provision 252+4");
  }

  @Test
  void ramMayShareTheSizeThatAPartitionOfFlashHasGrownTo() {
    Sketch sketch =
        chip(64, 4).region(Region.SRAM, 1024 * K, 64 * K, Strategy.COMPLEX, Region.SRAM);
    sketch.part("log", K).before("end");
    sketch.part("keys", 5 * K).before("log");
    sketch.part("records").span("keys", "log");
    sketch.part("cache_sram").shareSize("records").before("end");
    assertThat(map(sketch))
        .isEqualTo("app 0+244, keys 244+8, log 252+4, sram_primary 1024+52, cache_sram 1076+12");
  }

  @Test
  void unknownSectorsAreNeverGuessed() {
    assertThat(Sketch.flash(64 * K).safely().errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message() + error.hints()).contains("--erase-size"));
  }
}
