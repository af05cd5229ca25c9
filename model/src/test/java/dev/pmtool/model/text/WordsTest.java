package dev.pmtool.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                 | `a`
          a b               | `a` and `b`
          a b c d e f g h   | `a`, `b`, `c`, `d`, `e`, `f`, `g` and `h`
          a b c d e f g h i | `a`, `b`, `c`, `d`, `e`, `f`, `g`, `h` and 1 more
          """)
  void listsAtMostEightNames(String names, String listed) {
    assertThat(Words.listed(List.of(names.split(" ", -1)))).isEqualTo(listed);
  }
}
