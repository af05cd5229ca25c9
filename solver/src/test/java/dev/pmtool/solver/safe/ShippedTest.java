package dev.pmtool.solver.safe;

import static dev.pmtool.solver.safe.Products.K;
import static dev.pmtool.solver.safe.Products.chip;
import static dev.pmtool.solver.safe.Products.map;
import static dev.pmtool.solver.safe.Products.withMcuboot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.solver.Sketch;
import org.junit.jupiter.api.Test;

/** Adding to a frozen layout, and what is said when that cannot be done. */
class ShippedTest {
  @Test
  void aNewPartitionTakesPaddingAndNeverASlot() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE)
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("mcuboot_pad", Region.FLASH, 16 * K, K)
            .frozen("mcuboot_primary", Region.FLASH, 16 * K, 56 * K, "mcuboot_pad", "app")
            .frozen("EMPTY_0", Region.FLASH, 8 * K, 8 * K)
            .frozen("app", Region.FLASH, 17 * K, 55 * K)
            .frozen("mcuboot_secondary", Region.FLASH, 72 * K, 56 * K);
    sketch.part("log", K).before("end");
    assertThat(map(sketch)).isEqualTo("mcuboot 0+8, log 8+4, pad 16+1, app 17+55, secondary 72+56");
    assertThat(sketch.solve().layout().partition("EMPTY_0").orElseThrow().range())
        .isEqualTo("0x3000..0x4000");
  }

  @Test
  void aStaticSlotHoldsTheApplicationWithoutASpan() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE)
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("mcuboot_pad", Region.FLASH, 16 * K, K)
            .frozen("mcuboot_primary", Region.FLASH, 16 * K, 56 * K)
            .frozen("app", Region.FLASH, 17 * K, 55 * K)
            .frozen("mcuboot_secondary", Region.FLASH, 72 * K, 56 * K);
    assertThat(map(sketch)).isEqualTo("mcuboot 0+8, pad 16+1, app 17+55, secondary 72+56");
  }

  @Test
  void paddingThatTheShippedBootloaderLocksIsNotUsed() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE)
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("mcuboot_pad", Region.FLASH, 16 * K, K)
            .frozen("mcuboot_primary", Region.FLASH, 16 * K, 56 * K, "mcuboot_pad", "app")
            .frozen("app", Region.FLASH, 17 * K, 55 * K)
            .frozen("mcuboot_secondary", Region.FLASH, 72 * K, 56 * K);
    sketch.part("log", K).before("end");
    sketch.memory(Region.FLASH, memory -> memory.withProtectBlock(4 * K));
    assertThat(sketch.errors()).extracting(Diagnostic::code).containsExactly(Code.NO_SPACE);
  }

  @Test
  void aSlotWhoseHeaderAloneIsStaticIsRefused() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE)
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("mcuboot_pad", Region.FLASH, 16 * K, K)
            .frozen("app", Region.FLASH, 17 * K, 55 * K)
            .frozen("mcuboot_secondary", Region.FLASH, 72 * K, 56 * K);
    assertThat(sketch.errors())
        .extracting(Diagnostic::message)
        .containsExactly(
            "the slot `mcuboot_primary` is not static, but its member `mcuboot_pad` is");
  }

  @Test
  void soIsASlotWhoseStaticMemberIsNestedOrInside() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE).frozen("tfm", Region.FLASH, 9 * K, 7 * K);
    sketch.part("image").span().inside("mcuboot_primary");
    sketch.part("tfm", 7 * K).before("app").inside("image");
    assertThat(sketch.errors())
        .extracting(Diagnostic::message)
        .containsExactly("the slot `mcuboot_primary` is not static, but its member `tfm` is");
  }

  @Test
  void soIsASlotThatWouldVanishSinceAllItsMembersAreStatic() {
    Sketch sketch = chip(32, 4).frozen("mcuboot_primary_app", Region.FLASH, 0, 64 * K, "app");
    sketch.part("mcuboot_primary_app").span("app");
    sketch.part("mcuboot_primary").span("mcuboot_primary_app");
    assertThat(sketch.errors())
        .extracting(Diagnostic::message)
        .containsExactly(
            "the slot `mcuboot_primary` is not static, but its member `mcuboot_primary_app` is");
  }

  @Test
  void theMembersOfAStaticGroupStayInIt() {
    Sketch sketch =
        chip(32, 4)
            .frozen("tfm", Region.FLASH, 0, 20 * K)
            .frozen("tfm_nonsecure", Region.FLASH, 32 * K, 64 * K, "app")
            .frozen("logs", Region.FLASH, 104 * K, 8 * K, "log");
    sketch.part("log", 8 * K).before("end");
    assertThat(map(sketch)).isEqualTo("tfm 0+20, app 32+64, log 104+8");
  }

  @Test
  void frozenSubPartitionsDoNotConfineTheirMember() {
    Sketch sketch =
        chip(32, 4)
            .frozen("halves_a", Region.FLASH, 0, 64 * K, "app")
            .frozen("halves_b", Region.FLASH, 64 * K, 64 * K, "app");
    assertThat(map(sketch)).isEqualTo("app 0+128");
  }

  @Test
  void aStaticBootloaderLocksTheRestOfItsLastBlock() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE)
            .frozen("mcuboot", Region.FLASH, 16 * K, 8 * K);
    sketch.part("log", 4 * K).before("mcuboot_primary");
    sketch.memory(Region.FLASH, memory -> memory.withProtectBlock(16 * K));
    assertThat(map(sketch))
        .isEqualTo("log 0+4, mcuboot 16+8, pad 32+1, app 33+47, secondary 80+48");
  }

  @Test
  void aRefusalNamesWhatClashesAndTheLargestSizeThatFits() {
    Sketch sketch =
        withMcuboot(chip(32, 4), 8, SwapMode.OVERWRITE)
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("mcuboot_pad", Region.FLASH, 16 * K, K)
            .frozen("mcuboot_primary", Region.FLASH, 16 * K, 56 * K, "mcuboot_pad", "app")
            .frozen("app", Region.FLASH, 17 * K, 55 * K)
            .frozen("mcuboot_secondary", Region.FLASH, 72 * K, 56 * K);
    sketch.part("small", K).before("end");
    sketch.part("log", 40 * K).before("end");
    Diagnostic error = sketch.errors().get(0);
    assertThat(error.notes())
        .extracting(Diagnostic.Note::message)
        .contains(
            "`log` needs 0xa000 bytes (40 KiB) in whole sectors",
            "the static partitions leave one gap in `flash_primary`: 0x2000..0x4000, 0x2000 bytes (8 KiB)")
        .noneMatch(note -> note.contains("`small`"));
    assertThat(error.hints()).containsExactly("with `size: 0x1000` for `log` there is a layout");
  }

  @Test
  void aRefusalOffersAnotherModeOrAReleasedArea() {
    Sketch sketch = withMcuboot(chip(6, 16), 16, SwapMode.MOVE);
    Products.reserve(sketch, "keys", 95 * K, K);
    assertThat(sketch.errors().get(0).hints())
        .containsExactly(
            "with `--swap overwrite`, and MCUboot built for it, there is a layout",
            "with `--release keys` there is a layout, if nothing needs what that area holds");
  }

  @Test
  void anchorsInACircleAreNamed() {
    Sketch sketch = chip(1024, 4);
    sketch.part("a", K).before("b");
    sketch.part("b", K).before("a");
    assertThat(sketch.errors().get(0).notes())
        .extracting(Diagnostic.Note::message)
        .contains("`a` must lie before `b`", "`b` must lie before `a`");
  }

  @Test
  void theApplicationKeepsOutOfTheGranuleOfAStaticSecurePartition() {
    Sketch sketch =
        chip(32, 4)
            .memory(Region.FLASH, memory -> memory.withSecureGranule(32 * K))
            .frozen("tfm_its", Region.FLASH, 120 * K, 8 * K)
            .frozen("tfm_storage", Region.FLASH, 120 * K, 8 * K, "tfm_its");
    sketch.part("tfm", 32 * K).before("app");
    sketch.part("tfm_nonsecure").span("app");
    assertThat(map(sketch)).isEqualTo("tfm 0+32, app 32+64, tfm_its 120+8");
  }

  @Test
  void thePlainResultStaysWhereAnotherGapWouldGiveNoMoreRoom() {
    Sketch sketch =
        chip(32, 4)
            .boot(Boot.UNKNOWN.withMode(SwapMode.XIP))
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("keys", Region.FLASH, 16 * K, 8 * K);
    sketch.part("log", 4 * K).after("start");
    sketch.part("mcuboot_primary").span("app");
    sketch.part("mcuboot_secondary", 32 * K).after("mcuboot_primary");
    assertThat(map(sketch))
        .isEqualTo("mcuboot 0+8, keys 16+8, log 24+4, app 28+68, secondary 96+32");
  }

  @Test
  void aStaticScratchAreaKeepsTheSlotsOffLargerSectors() {
    Sketch sketch =
        withMcuboot(chip(16, 4, 4, 16), 8, SwapMode.SCRATCH)
            .frozen("mcuboot", Region.FLASH, 0, 8 * K)
            .frozen("mcuboot_scratch", Region.FLASH, 8 * K, 8 * K);
    assertThat(map(sketch))
        .isEqualTo("mcuboot 0+8, scratch 8+8, pad 16+1, app 17+23, secondary 40+24");
  }

  @Test
  void paddingThatNothingTakesStaysAsItShipped() {
    Sketch sketch =
        chip(32, 4)
            .frozen("EMPTY_7", Region.FLASH, 120 * K, 8 * K)
            .frozen("keys", Region.FLASH, 112 * K, 8 * K);
    assertThat(sketch.solve().layout().partition("EMPTY_7").orElseThrow().range())
        .isEqualTo("0x1e000..0x20000");
  }
}
