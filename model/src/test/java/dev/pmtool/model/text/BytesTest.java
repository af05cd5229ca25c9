package dev.pmtool.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytesTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 B",
    "1023, 1023 B",
    "1024, 1 KiB",
    "1025, 1.0 KiB",
    "1536, 1.5 KiB",
    "49152, 48 KiB",
    "1048575, 1023.9 KiB",
    "1048576, 1 MiB",
    "1153434, 1.1 MiB",
    "1258292, 1.2 MiB",
    "4294967296, 4 GiB",
    "9223372036854775807, 7.9 EiB"
  })
  void humanSizesAreCutOffNotRounded(long size, String text) {
    assertThat(Bytes.human(size)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 bytes",
    "1, 1 byte",
    "9, 9 bytes",
    "10, 10 bytes (0xa)",
    "49152, 0xc000 bytes (48 KiB)"
  })
  void amountsAreExact(long size, String text) {
    assertThat(Bytes.amount(size)).isEqualTo(text);
  }

  @Test
  void rangesAreLowerCaseHex() {
    assertThat(Bytes.range(0, 0x1_0000_C000L)).isEqualTo("0x0..0x10000c000");
  }
}
