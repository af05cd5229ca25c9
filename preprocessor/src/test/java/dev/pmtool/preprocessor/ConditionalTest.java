package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + 2 * 3 == 7 && (1 + 2) * 3 == 9",
        "UNSET == 0 && defined ON && !defined(UNSET) && defined(__has_include)",
        "-1 < 0 && -1 > 0u && 0xffffffffffffffff > 0",
        "-7 / 2 == -3 && -7 % 2 == -1 && -1u / 2 == 0x7fffffffffffffff",
        "1 << 40 == 0x10000000000 && -8 >> 1 == -4 && 1 << 64 == 0 && 4 << -1 == 2",
        "(1 ? -1 : 0u) > 0",
        "010 == 8 && 0b11 == 3 && 'a' == 97 && '\\n' == 10 && '\\x41' == '\\101' && 1ULL",
        "1 || 1 / 0",
        "!(0 && 1 % 0) && (0 ? 1 / 0 : 1)",
        "HAS_ON && MAX(2, 3) == 3"
      })
  void holds(String condition) {
    String macros = "#define ON\n#define HAS_ON defined(ON)\n#define MAX(a, b) (a > b ? a : b)\n";
    String text = "#if %s\nyes\n#endif\n#if !(%s)\nno\n#endif".formatted(condition, condition);
    assertThat(Fixture.expand(macros + text)).isEqualTo("yes\n");
  }

  @Test
  void takesOneBranchAndEvaluatesNoOther() {
    String text =
        """
        #ifdef A
        #  if 1 / 0
        #    error never
        #  endif
        #elifndef A
          #if 0
          a
          #else
          b
          #endif /* inner */
        #elif 1 / 0
        c
        #else
        d
        #endif
        """;
    assertThat(Fixture.expand(text)).isEqualTo("  b\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          "#if 1 / 0;#endif" => 1:7: error: division by zero
          "#if;#endif" => the expression is empty
          "#if 1 +;#endif" => expected a number after `+`
          "#if A = 1;#endif" => expected an operator in the expression, but found `=`
          "#if IS_ENABLED(A);#endif" => `IS_ENABLED` is called, but no such macro is defined
          "#if defined(A;#endif" => `defined` needs one macro's name
          "#if 4K;#endif" => `4K` is not an integer
          "#ifdef;#endif" => `#ifdef` needs a macro's name
          "a;#if 1" => 2:1: error: `#if` has no `#endif`
          "#else" => `#else` has no `#if` before it
          "#if 1;#else;#elif 1;#endif" => 3:1: error: `#elif` comes after `#else`
          "# if A and B;#endif" => 1:1: this line reads as prose
          "#line x" => `#line` needs a line number
          """)
  void refuses(String lines, String message) {
    assertThat(new Fixture().refusal(lines.replace(';', '\n'))).contains(message);
  }

  @Test
  void reportsIndependentErrorsInOneRun() {
    assertThat(new Fixture().refusal("#if 1 +\n#endif\n#error  can't   go on\n#error \"two\""))
        .contains("pm.yml:1:", "pm.yml:3:1: error: #error can't", "4:1: error: #error \"two\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          "#ifdef A && B;#endif" => `#ifdef` ignores the rest of its line, from `&&`
          "#if 1;#else if B;#endif" => `#else` ignores the rest of its line, from `if`
          "#if 1;# else if B;#endif" => `#else` ignores the rest of its line, from `if`
          "#ifdef A\u00a0;#endif" => `#ifdef` ignores the rest of its line
          "#if 0;#elseif B;#endif" => did you mean `#elif`
          "#warning old board" => 1:1: warning: #warning old board
          """)
  void warnsOfLinesThatMislead(String lines, String message) {
    Fixture fixture = new Fixture();
    fixture.run(lines.replace(';', '\n'));
    assertThat(fixture.warnings()).contains(message);
  }
}
