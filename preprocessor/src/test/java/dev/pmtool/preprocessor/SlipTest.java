package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is valid C, but seldom means what its author meant. */
class SlipTest {
  private final Fixture fixture = new Fixture();

  @ParameterizedTest
  @ValueSource(
      strings = {"a: 1 # src/*.c", "a: 1 #src/*.c", "#src/*.c", "#define A 1 # a; src/*.c"})
  void aFilePatternSwallowsLinesWithAWarning(String line) {
    assertThat(fixture.run(line + "\nlost: 2\nb: 3 # docs/*/\n").text()).doesNotContain("lost");
    assertThat(fixture.warnings()).contains("pm.yml:1:", "up to line 3", "pm.yml:3:");
  }

  @Test
  void aWholeLineCommentSwallowsNothingUnlikeInGcc() {
    assertThat(fixture.run("# src/*.c\nkept: 2 /* two */\n").text()).contains("kept: 2");
    assertThat(fixture.warnings()).contains("pm.yml:1:", "gcc would", "pm.yml:2:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: 1 /* meant\n# so */\n",
        "a: 1 # one /* line */ only\n",
        "a: 1 # \"src/*.c\"\nb: 2 /* two */\n",
        "# \"src/*.c\"\nb: 2 /* two */\n",
        "# src/*.c\nb: 2\n",
        "a: x#y /* no YAML\ncomment */\n",
        "#size-cells = <1>; /* a devicetree\nproperty */\n",
        "#define y 1\n#if CONFIG_A == y\n#endif\n",
        "#if 0\n#if CONFIG_A == y\n#endif\n#endif\n"
      })
  void saysNothingOfWhatIsMeant(String text) {
    fixture.run(text);

    assertThat(fixture.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "CONFIG_A == y, false, `#if CONFIG_A`",
    "1 && (y == CONFIG_A), false, `#if CONFIG_A`",
    "CONFIG_A != y, true, `#if !CONFIG_A`"
  })
  void comparingWithYGoesAsInGccWithAWarning(String condition, boolean holds, String advice) {
    String text = fixture.define("CONFIG_A").run("#if " + condition + "\ntaken\n#endif\n").text();

    assertThat(text.contains("taken")).isEqualTo(holds);
    assertThat(fixture.warnings()).contains("pm.yml:1:", "is " + holds, advice);
  }
}
