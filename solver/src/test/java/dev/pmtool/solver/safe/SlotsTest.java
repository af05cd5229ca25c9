package dev.pmtool.solver.safe;

import static dev.pmtool.solver.safe.Products.K;
import static dev.pmtool.solver.safe.Products.chip;
import static dev.pmtool.solver.safe.Products.map;
import static dev.pmtool.solver.safe.Products.withMcuboot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.solver.Sketch;
import org.junit.jupiter.api.Test;

/** What MCUboot and the chip demand, one requirement at a time. */
class SlotsTest {
  @Test
  void eachModeGetsThePairWithTheMostRoom() {
    assertThat(map(withMcuboot(chip(16, 4), 4, SwapMode.MOVE)))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+31, secondary 36+28");
    assertThat(map(withMcuboot(chip(16, 4), 4, SwapMode.OFFSET)))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+27, secondary 32+32");
    assertThat(map(withMcuboot(chip(16, 4), 4, SwapMode.OVERWRITE)))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+27, secondary 32+28");
    assertThat(map(withMcuboot(chip(16, 4), 4, SwapMode.LOADER)))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+27, secondary 32+28");
    assertThat(map(withMcuboot(chip(16, 4), 4, null)))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+27, secondary 32+28");
  }

  @Test
  void settingsLeaveTheEndForSmallSectorsToGiveMoreRoom() {
    Sketch sketch = withMcuboot(chip(4, 16, 1, 64, 7, 128), 32, SwapMode.MOVE);
    sketch.part("settings_storage", 8 * K).before("end");
    assertThat(map(sketch))
        .isEqualTo(
            "mcuboot 0+32, settings_storage 32+32, pad 128+1, app 129+511, secondary 640+384");
    assertThat(sketch.solve().explain("settings_storage").reasons())
        .extracting(Diagnostic.Note::message)
        .contains(
            "it left its preferred place, since in the preferred order the room would be 256 KiB, not 384 KiB");
  }

  @Test
  void overwritingTakesSectorsThatLineUp() {
    assertThat(map(withMcuboot(chip(5, 16, 1, 64), 16, SwapMode.OVERWRITE)))
        .isEqualTo("mcuboot 0+16, pad 16+1, app 17+63, secondary 80+64");
  }

  @Test
  void slotsKeepToTheSectorLimit() {
    Sketch sketch =
        withMcuboot(chip(64, 4), 4, null).boot(new Boot(SwapMode.MOVE, false, 8, false));
    assertThat(map(sketch)).isEqualTo("mcuboot 0+4, pad 4+1, app 5+31, secondary 36+32");
    assertThat(sketch.solve().explain("app").reasons())
        .extracting(Diagnostic.Note::message)
        .contains("MCUboot takes slots of at most 8 sectors");
  }

  @Test
  void slotsNeedRoomBesideTheTrailer() {
    assertThat(map(withMcuboot(chip(6, 4), 4, SwapMode.MOVE)))
        .isEqualTo("mcuboot 0+4, pad 4+1, app 5+11, secondary 16+8");
    Sketch wide =
        withMcuboot(chip(6, 4), 4, SwapMode.MOVE)
            .memory(Region.FLASH, memory -> memory.withWriteSize(16));
    assertThat(wide.errors()).extracting(Diagnostic::code).containsExactly(Code.NO_SPACE);
  }

  @Test
  void codeRunsFromAPageThatTheChipMaps() {
    Sketch sketch =
        withMcuboot(chip(64, 4), 8, SwapMode.OVERWRITE)
            .memory(Region.FLASH, memory -> memory.withCodeBoundary(64 * K));
    assertThat(map(sketch)).isEqualTo("mcuboot 0+8, pad 64+1, app 65+95, secondary 160+96");
  }

  @Test
  void nothingSharesTheBootloadersLastBlock() {
    Sketch sketch =
        withMcuboot(chip(64, 4), 40, SwapMode.OVERWRITE)
            .memory(Region.FLASH, memory -> memory.withProtectBlock(32 * K));
    sketch.part("log", 8 * K).before("end");
    assertThat(map(sketch))
        .isEqualTo("mcuboot 0+40, pad 64+1, app 65+91, secondary 156+92, log 248+8");
  }

  @Test
  void aBootloaderThatWouldGrowTooLargeToProtectIsPadded() {
    Sketch sketch =
        withMcuboot(chip(64, 4), 62, SwapMode.OVERWRITE)
            .memory(Region.FLASH, memory -> memory.withProtectBlock(K).withProtectLimit(62 * K));
    assertThat(map(sketch)).isEqualTo("mcuboot 0+62, pad 64+1, app 65+95, secondary 160+96");
  }

  @Test
  void b0GrowsToTheBlockThatItLocks() {
    Sketch sketch = chip(64, 4).memory(Region.FLASH, memory -> memory.withProtectBlock(32 * K));
    sketch.part("b0", 20 * K).after("start");
    assertThat(map(sketch)).isEqualTo("b0 0+32, app 32+224");
  }

  @Test
  void secureAndNonSecureShareNoGranuleOfFlashOrRam() {
    Sketch sketch =
        chip(64, 4)
            .region(Region.SRAM, 1024 * K, 64 * K, Strategy.COMPLEX, Region.SRAM)
            .memory(Region.FLASH, memory -> memory.withSecureGranule(32 * K))
            .memory(Region.SRAM, memory -> memory.withSecureGranule(8 * K));
    sketch.part("tfm", 40 * K).before("app");
    sketch.part("tfm_nonsecure").span("app");
    sketch.part("tfm_its", 8 * K).before("end").inside("tfm_storage");
    sketch.part("tfm_storage").span();
    sketch.part("tfm_sram", 10 * K).after("start");
    sketch.part("sram_secure").in(Region.SRAM).span("tfm_sram");
    sketch.part("sram_nonsecure").in(Region.SRAM).span(Region.SRAM);
    assertThat(map(sketch))
        .isEqualTo("tfm 0+40, tfm_its 40+8, app 64+192, tfm_sram 1024+10, sram_primary 1040+48");
  }

  @Test
  void b0nLocksWholeBlocksTogetherWithItsKeys() {
    Sketch sketch = chip(64, 4).memory(Region.FLASH, memory -> memory.withProtectBlock(16 * K));
    sketch.part("b0n", 8 * K).after("start");
    sketch.part("provision", K).after("b0n");
    sketch.part("b0n_container").span("b0n", "provision");
    assertThat(map(sketch)).isEqualTo("b0n 0+8, provision 15+1, app 16+240");
  }

  @Test
  void aBootloaderWithoutSlotsStillKeepsItsLastBlockToItself() {
    Sketch sketch = chip(64, 4).memory(Region.FLASH, memory -> memory.withProtectBlock(16 * K));
    sketch.part("mcuboot", 8 * K).after("start");
    assertThat(map(sketch)).isEqualTo("mcuboot 0+8, app 16+240");
  }

  @Test
  void b0nWithoutKeysGrowsToTheBlockThatItLocks() {
    Sketch sketch = chip(64, 4).memory(Region.FLASH, memory -> memory.withProtectBlock(16 * K));
    sketch.part("b0n", 8 * K).after("start");
    assertThat(map(sketch)).isEqualTo("b0n 0+16, app 16+240");
  }

  @Test
  void aBootloaderMayGrowToExactlyTheMostThatCanBeProtected() {
    Sketch sketch =
        withMcuboot(chip(64, 4), 62, SwapMode.OVERWRITE)
            .memory(Region.FLASH, memory -> memory.withProtectBlock(K).withProtectLimit(64 * K));
    assertThat(map(sketch)).isEqualTo("mcuboot 0+64, pad 64+1, app 65+95, secondary 160+96");
  }
}
