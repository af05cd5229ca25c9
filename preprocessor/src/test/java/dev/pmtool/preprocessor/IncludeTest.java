package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludeTest {
  private final Fixture fixture = new Fixture().folder("one").folder("two");

  @Test
  void looksBesideTheIncluderOnlyForQuotedNames() {
    fixture.file("a.h", "beside").file("one/a.h", "one").file("two/a.h", "two");
    fixture.file("two/b.h", "#include \"a.h\"");
    assertThat(fixture.run("#include \"a.h\"\n#include <a.h>\n#include <b.h>").text())
        .isEqualTo("beside\none\ntwo\n");
  }

  @Test
  void goesOnToTheNextFolder() {
    String header = "#if __has_include_next(<a.h>)\n#include_next <a.h>\n#endif\n";
    fixture.file("one/a.h", header + "one").file("two/a.h", header + "two");
    assertThat(fixture.run("#include <a.h>").text()).isEqualTo("two\none\n");
  }

  @Test
  void expandsOnlyComputedNames() {
    fixture.file("one/sys/a.h", "sys").file("one/x/a.h", "x");
    String text =
        """
        #define sys x
        #define WHICH(dir) <dir/a.h>
        #include WHICH(sys)
        #if __has_include(<sys/a.h>) && !__has_include("none.h")
        #undef sys
        #include <sys/a.h>
        #endif
        """;
    assertThat(fixture.run(text).text()).isEqualTo("x\nsys\n");
  }

  @Test
  void includesOnceInEachRun() {
    fixture.file("one/a.h", "#pragma once\n#define A 1\na");
    assertThat(fixture.run("#include <a.h>\n#include \"one/./a.h\"").text()).isEqualTo("a\n");
    assertThat(fixture.run("A\n#include <a.h>\nA").text()).isEqualTo("A\na\n1\n");
  }

  @Test
  void usesAProvidedHeaderOnlyIfNoFolderHasIt() {
    fixture.provide("a.h", "provided").provide("b.h", "provided").file("two/b.h", "found");
    assertThat(fixture.run("#include <a.h>\n#include <b.h>").text()).isEqualTo("provided\nfound\n");
  }

  @Test
  void saysWhereItLooked() {
    assertThat(fixture.refusal("\n#include \"autoconf.h\""))
        .contains("2:10: error: cannot find `autoconf.h`", "`.`, `one`, `two`", "-I", "--config");
    assertThat(fixture.refusal("#include <a.h")).contains("expected a header's name");
  }

  @Test
  void takesAConfigInPlaceOfAutoconf() {
    fixture.config("a.conf", "Y=y\nM=m\nN=n\nHEX=0x10\nNEG=-1\nS=\"a // \\\"b\"\nOFF=y\nD=1\n");
    fixture
        .config("b.conf", "# OFF is not set\n\n# it's a comment\n")
        .define("D=2")
        .define("F(x)=x");
    Preprocessed result =
        fixture.run("#include <zephyr/autoconf.h>\nY M M_MODULE N HEX NEG S OFF F(D)");
    assertThat(result.text()).isEqualTo("1 M 1 N 0x10 -1 \"a // \\\"b\" OFF 2\n");
    assertThat(result.macros().definedAt("HEX")).hasValue(new Position("a.conf", 4, 0));
    assertThat(result.macros().definedAt("D")).hasValue(Position.COMMAND_LINE);
    assertThat(fixture.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#define A 1\nA", "A=\"open", "A=1 2", "1A=y"})
  void refusesAMalformedConfig(String line) {
    assertThat(fixture.config(".config", line).refusal("")).contains("not a Kconfig setting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "=1", "1A", "A B=1", "A-B", "A=1\n#error"})
  void refusesAMalformedDefine(String define) {
    assertThat(fixture.define(define).refusal("")).contains("is not NAME or NAME=VALUE");
  }
}
