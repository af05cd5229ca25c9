package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerExpressionTest {
  private static final Position AT = new Position("pm.yml", 3, 9);

  @ParameterizedTest
  @CsvSource({
    "48K, 49152",
    "48k, 49152",
    "48KB, 49152",
    "48 kB, 49152",
    "1.5M, 1572864",
    "0.25 MiB + .5k, 262656",
    "0x10 KiB + 1M, 1064960",
    "8GiB, 8589934592",
    "0x1_000 * 010, 32768",
    "(0x1234 + 0xfff) & ~0xfff, 8192",
    "2 > 1 ? 4UL : 1 / 0, 4",
    "1 - 2u, -1",
    "0x7fffffffffffffff, 9223372036854775807"
  })
  void evaluates(String text, long value) {
    assertThat(IntegerExpression.evaluate(text, AT)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          0x8000000000000000 => too large
          99999999999999999999 => too large
          0x200000000G => too large
          0x7fffffffffffffff + 1 => overflows
          4G * 4G => overflows
          1 << 63 => overflows
          1 << 64 => overflows
          (-0x7fffffffffffffff - 1) / -1 => overflows
          -(-0x7fffffffffffffff - 1) => overflows
          1 >> -1 => negative count
          1 % 0 => division by zero
          16,384 => expected an operator
          1.1K => not a whole number of bytes
          99999999999.5G => not a whole number of bytes
          1.5 => not an integer
          1.2.3K => not an integer
          0x1.8K => not an integer
          64Mb => not an integer
          09 => not an integer
          0x => not an integer
          (1 => expected `)`
          """)
  void refuses(String text, String message) {
    assertThatThrownBy(() -> IntegerExpression.evaluate(text, AT))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("pm.yml:3:9: error", message);
  }

  @Test
  void namesALeftoverName() {
    assertThatThrownBy(() -> IntegerExpression.evaluate("0 && CONFIG_SIZE", AT))
        .isInstanceOfSatisfying(
            IntegerExpression.UndefinedName.class,
            e -> assertThat(e.name()).isEqualTo("CONFIG_SIZE"));
  }
}
