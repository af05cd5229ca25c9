package dev.pmtool.model.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.source.Position;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static final Position AT = Position.COMMAND_LINE;
  private static final Region FLASH = Region.of(Region.FLASH, 0, 0x10000, AT);
  private static final Region RAM = Region.of(Region.SRAM, 0, 0x1000, AT);

  private static Partition inFlash(String name, long address, long size) {
    return Partition.of(name, Region.FLASH, address, size, AT);
  }

  @Test
  void listsARegionByAddressWithContainersFirst() {
    Layout layout =
        new Layout(
            List.of(FLASH, RAM),
            List.of(
                inFlash("app", 0x1200, 0xe00),
                inFlash("pad", 0x1000, 0x200),
                inFlash("image", 0x1200, 0xe00).withSpan(List.of("app")),
                Partition.of("heap", Region.SRAM, 0, 0x100, AT),
                inFlash("slot", 0x1000, 0x1000).withSpan(List.of("pad", "app")),
                inFlash("boot", 0, 0x1000)));

    assertThat(layout.partitionsIn(FLASH))
        .map(Partition::name)
        .containsExactly("boot", "slot", "pad", "image", "app");
    assertThat(layout.regionOf(layout.partition("heap").orElseThrow())).isEqualTo(RAM);
    assertThat(layout.partition("absent")).isEmpty();
    assertThat(layout.region("absent")).isEmpty();
  }

  @Test
  void everyPartitionNeedsItsRegion() {
    assertThatThrownBy(() -> new Layout(List.of(RAM), List.of(inFlash("app", 0, 1))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("app");
  }

  @Test
  void overlapCountsSharedBytesOfOneRegion() {
    Partition middle = inFlash("middle", 0x100, 0x100);

    assertThat(middle.overlap(inFlash("late", 0x1c0, 0x100))).isEqualTo(0x40);
    assertThat(middle.overlap(inFlash("next", 0x200, 0x100))).isZero();
    assertThat(middle.overlap(Partition.of("heap", Region.SRAM, 0x100, 0x100, AT))).isZero();
    assertThat(middle.covers(inFlash("tail", 0x180, 0x80))).isTrue();
    assertThat(middle.covers(inFlash("tail", 0x180, 0x81))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "EMPTY_0, true",
    "EMPTY_12, true",
    "flash_primary, true",
    "EMPTY_, false",
    "EMPTY_a, false",
    "app, false"
  })
  void fillersAreKnownByName(String name, boolean filler) {
    assertThat(inFlash(name, 0, 1).isFiller()).isEqualTo(filler);
  }

  @ParameterizedTest
  @CsvSource({
    "sram_primary, true",
    "PSRAM1, true",
    "hpsys_ram, true",
    "flash_primary, false",
    "rram, false",
    "params, false"
  })
  void ramIsKnownByAWholeWordOfItsName(String name, boolean ram) {
    assertThat(Region.of(name, 0, 1, AT).isRam()).isEqualTo(ram);
  }
}
