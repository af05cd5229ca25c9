package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
  private final Preprocessed result =
      new Fixture()
          .file("h.h", "#define LONG 0x1000000\n#define ID(x) [x]\n\nfrom: header\n")
          .run(
              """
              #include "h.h"
              /* two
                 lines */
              a:   {size: LONG, b: ID(arg), \\
                c: 1}
              #line 100 "other"
                last: __LINE__ __FILE__
              """);

  @ParameterizedTest
  @CsvSource({
    "header, h.h:4:7",
    "a:, pm.yml:4:1",
    "ize, pm.yml:4:8",
    "000000, pm.yml:4:13",
    "b:, pm.yml:4:19",
    "[, pm.yml:4:22",
    "arg, pm.yml:4:25",
    "c:, pm.yml:5:3",
    "last, pm.yml:7:3"
  })
  void leadsBackToWhatTheUserWrote(String fragment, String position) {
    String before = result.text().substring(0, result.text().indexOf(fragment));
    int line = before.split("\n", -1).length;
    int column = before.length() - before.lastIndexOf('\n');
    assertThat(result.positionAt(line, column)).hasToString(position);
  }

  @Test
  void renumbersOnlyTheBuiltInMacros() {
    assertThat(result.text()).endsWith("  last: 100 \"other\"\n");
  }

  @Test
  void hasAPositionForEveryPlace() {
    assertThat(result.positionAt(2, 0)).hasToString("pm.yml:4");
    assertThat(result.positionAt(99, 99).line()).isEqualTo(7);
    assertThat(new Fixture().run("").positionAt(1, 1)).hasToString("pm.yml");
  }
}
