package dev.pmtool.formats.esp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "00, 0",
    "-0, 0",
    "+12, 12",
    "-12, -12",
    "0x1f, 31",
    "0XA, 10",
    "0o17, 15",
    "0B101, 5",
    "1_000, 1000",
    "0x_1_0, 16",
    "3k, 3072",
    "3 K, 3072",
    "0x2m, 2097152",
    "-1M, -1048576",
    "0x1b, 27",
    "0x010, 16"
  })
  void readsIntegers(String text, long value) {
    assertThat(Fields.amount(text)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "K", "-", "0x", "0x_", "010", "0_1", "1.5M", "2MB", "4KK", "1G", "_1", "1_", "1__0",
        "1 0", "- 1", "--1", "0x-1", "0b2", "1e3", "４"
      })
  void refusesOtherSpellings(String text) {
    assertThat(Fields.amount(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0x10000000000001000", "17592186044416M", "18446744073709555712"})
  void hugeNumbersDoNotWrapAround(String text) {
    assertThat(Fields.amount(text).orElseThrow()).isGreaterThan(Entry.MAX_VALUE);
  }
}
