package dev.pmtool.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MCUboot's arithmetic, on values worked out by hand. */
class McubootTest {
  private static Stretch slot(long start, List<Sectors.Run> runs) {
    long size = runs.stream().mapToLong(run -> run.count() * run.size()).sum();
    return new Stretch(new Sectors(start, runs), start, start + size);
  }

  private static Stretch slot(long start, long count, long sector) {
    return slot(start, List.of(new Sectors.Run(count, sector)));
  }

  @ParameterizedTest
  @CsvSource({
    "MOVE, 4, 1584",
    "MOVE, 32, 12448",
    "SCRATCH, 16, 6224",
    "OFFSET, 4, 1080",
    "OFFSET, 32, 8384",
    "OVERWRITE, 1, 40",
    "XIP, 512, 2048",
    "SINGLE, 4, 48",
    "LOADER, 16, 80"
  })
  void theTrailerFor128Sectors(SwapMode mode, long writeSize, long bytes) {
    assertThat(Mcuboot.trailer(mode, 128, writeSize)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "MOVE, 8, 8, 7", "MOVE, 9, 8, 8", "OFFSET, 8, 8, 7", "OFFSET, 8, 9, 8",
    "SCRATCH, 8, 8, 8", "OVERWRITE, 8, 5, 5", "XIP, 5, 8, 5", "LOADER, 8, 2, 8"
  })
  void theRoomInSectors(SwapMode mode, long primary, long secondary, long room) {
    assertThat(Mcuboot.room(mode, slot(0, primary, 4096), slot(0x80000, secondary, 4096)))
        .isEqualTo(room * 4096);
  }

  /** The scratch partition's own trailer has 60 bytes, and needs them in one sector. */
  @ParameterizedTest
  @CsvSource({"80, 0", "81, 0", "82, 52", "86, 4", "87, 0"})
  void underScratchTheImageLosesWhatTheTrailersFirstSectorLacks(long recorded, long padding) {
    Stretch coarse = slot(0x10000, 4, 2048);
    Stretch fine = slot(0x20000, 8, 1024);
    long expected = 8192 - (12 * recorded + 48) - padding;

    assertThat(Mcuboot.largestImage(SwapMode.SCRATCH, fine, coarse, fine, recorded, 4))
        .isEqualTo(Mcuboot.largestImage(SwapMode.SCRATCH, fine, fine, coarse, recorded, 4))
        .isEqualTo(expected);
  }

  @Test
  void aTrailerOfExactlyOneSectorTakesNoSecond() {
    Stretch slot = slot(0, 8, 1584);

    assertThat(Mcuboot.largestImage(SwapMode.MOVE, slot, slot, slot, 128, 4)).isEqualTo(6 * 1584);
    assertThat(Mcuboot.largestImage(SwapMode.MOVE, slot, slot, slot, 129, 4)).isEqualTo(5 * 1584);
  }

  @Test
  void theTrailerRecordsTheLimitOrElseAtLeast128Sectors() {
    assertThat(Mcuboot.recordedSectors(new Boot(null, false, 64, false), 200)).isEqualTo(64);
    assertThat(Mcuboot.recordedSectors(Boot.UNKNOWN, 200)).isEqualTo(200);
    assertThat(Mcuboot.recordedSectors(Boot.UNKNOWN, 20)).isEqualTo(128);
    assertThat(Mcuboot.recordedSectors(new Boot(null, false, 0, false, true), 20)).isEqualTo(20);
  }

  @Test
  void swappingTakesWritesOfUpTo32Bytes() {
    assertThat(Mcuboot.builds(SwapMode.MOVE, 32)).isTrue();
    assertThat(Mcuboot.builds(SwapMode.MOVE, 33)).isFalse();
    assertThat(Mcuboot.usualMode(Boot.UNKNOWN, 32)).isEqualTo(SwapMode.MOVE);
    assertThat(Mcuboot.usualMode(Boot.UNKNOWN, 33)).isEqualTo(SwapMode.OVERWRITE);
  }

  @Test
  void aCompressedUpdateMayHaveASmallerSlotButNoLarger() {
    Stretch primary = slot(0, 8, 4096);

    assertThat(Mcuboot.accepts(SwapMode.OVERWRITE, true, primary, slot(0, 7, 4096))).isTrue();
    assertThat(Mcuboot.accepts(SwapMode.OVERWRITE, true, primary, slot(0, 8, 4096))).isTrue();
    assertThat(Mcuboot.accepts(SwapMode.OVERWRITE, true, primary, slot(0, 9, 4096))).isFalse();
  }

  @Test
  void sectorsNestExactlyWhenWalkingThemOneByOneSaysSo() {
    Random random = new Random(3);
    int nesting = 0;
    for (int i = 0; i < 500; i++) {
      Stretch a = slot(100, drawRuns(random));
      Stretch b = slot(1000, drawRuns(random));
      boolean nest = walk(a, b);
      nesting += nest ? 1 : 0;

      assertThat(Mcuboot.accepts(SwapMode.SCRATCH, false, a, b)).as("%s %s", a, b).isEqualTo(nest);
    }
    assertThat(nesting).isBetween(25, 475);
  }

  /** Draws sectors that add up to 24 bytes. */
  private static List<Sectors.Run> drawRuns(Random random) {
    List<Sectors.Run> runs = new ArrayList<>();
    for (int left = 24; left > 0; ) {
      int size = 1 + random.nextInt(Math.min(left, 4));
      int count = 1 + random.nextInt(left / size);
      runs.add(new Sectors.Run(count, size));
      left -= count * size;
    }
    return runs;
  }

  /** Steps over the larger of the two next sectors, which must end on a boundary of both slots. */
  private static boolean walk(Stretch a, Stretch b) {
    for (long at = 0; at < a.size(); ) {
      at += Math.max(a.sectors().sizeAt(a.start() + at), b.sectors().sizeAt(b.start() + at));
      if (!a.sectors().isBoundary(a.start() + at) || !b.sectors().isBoundary(b.start() + at)) {
        return false;
      }
    }
    return true;
  }
}
