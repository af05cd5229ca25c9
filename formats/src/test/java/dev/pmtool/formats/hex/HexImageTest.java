package dev.pmtool.formats.hex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.layout.Range;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HexImageTest {
  private static HexImage image(long address, int entry, byte... bytes) {
    ImageBuilder builder = new ImageBuilder("record", () -> Position.COMMAND_LINE);
    builder.store(address, bytes, 0, bytes.length);
    return builder.build(Optional.of(new HexImage.Entry(RecordType.START_LINEAR_ADDRESS, entry)));
  }

  private static int entryOf(HexImage... images) {
    return HexImage.stack(List.of(images)).entry().orElseThrow().value();
  }

  @Test
  void theEntryPointIsThatOfTheLowestImageAndAmongEqualsTheTopOne() {
    HexImage low = image(0x100, 1, new byte[4]);

    assertThat(entryOf(low, image(0x101, 2, new byte[4]))).isEqualTo(1);
    assertThat(entryOf(low, image(0x100, 2, new byte[4]))).isEqualTo(2);
    assertThat(entryOf(low, image(0, 2))).isEqualTo(1);
  }

  @Test
  void aRangeGoesOnAcrossPagesButNotAcrossAGap() {
    HexImage first = image(Page.SIZE - 2, 0, new byte[4]);
    HexImage second = image(2 * Page.SIZE - 1, 0, new byte[1]);
    HexImage third = image(2 * Page.SIZE + 1, 0, new byte[1]);
    HexImage top = image(Page.SIZE + 3, 0, new byte[1]);

    assertThat(first.ranges()).containsExactly(new Range(0x3fe, 0x402));
    assertThat(HexImage.stack(List.of(second, third)).ranges())
        .containsExactly(new Range(0x7ff, 0x800), new Range(0x801, 0x802));
    assertThat(HexImage.stack(List.of(image(Page.SIZE - 4, 0, new byte[1]), top)).ranges())
        .containsExactly(new Range(0x3fc, 0x3fd), new Range(0x403, 0x404));
  }

  @Test
  void imagesMayDifferInThePagesFirstByte() {
    assertThat(image(Page.SIZE, 0, (byte) 1).firstDifference(image(Page.SIZE, 0, (byte) 2)))
        .hasValue(Page.SIZE);
  }
}
