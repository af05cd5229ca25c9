package dev.pmtool.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterTest {
  private enum Style {
    PLAIN,
    TWO_WORDS
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "4096, 4096",
    "0x1F, 31",
    "0X10K, 16384",
    "4K, 4096",
    "4k, 4096",
    "4 kB, 4096",
    "1.5M, 1572864",
    "4KiB, 4096",
    "2M, 2097152",
    "3GiB, 3221225472"
  })
  void readsAmountsOfBytes(String text, long bytes) {
    assertThat(Converter.BYTES.convert(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "K",
        "iB",
        "4iB",
        "0x",
        "-1",
        "010",
        "1.1K",
        "1.5",
        "4Mb",
        "9223372036854775808",
        "9007199254740992K"
      })
  void refusesWhatIsAmbiguousOrTooLarge(String text) {
    assertThatThrownBy(() -> Converter.BYTES.convert(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("`" + text + "`");
  }

  @Test
  void spellsConstantsInLowerCaseWithHyphens() {
    Converter<Style> styles = Converter.oneOf(Style.values());

    assertThat(styles.convert("two-words")).isEqualTo(Style.TWO_WORDS);
    assertThatThrownBy(() -> styles.convert("PLAIN"))
        .hasMessage("`PLAIN` is not one of plain, two-words");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a\0b"})
  void refusesWhatCannotBeAPath(String text) {
    assertThatThrownBy(() -> Converter.PATH.convert(text)).isInstanceOf(UsageException.class);
  }
}
