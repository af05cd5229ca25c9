package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.source.Position;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroTest {
  private static final String MACROS =
      """
      #define N 2
      #define NEG -1
      #define EMPTY
      #define SELF SELF + 1
      #define PING PONG
      #define PONG PING
      #define ID(x) x
      #define ALIAS ID
      #define NONE() nothing
      #define CAT(a, b) a ## b
      #define XCAT(a, b) CAT(a, b)
      #define STR(x) #x
      #define XSTR(x) STR(x)
      #define LIST(...) [__VA_ARGS__]
      #define REST(a, rest...) f(a, ## rest)
      #define OPT(a, ...) [a __VA_OPT__(, more)]
      #define CELLS(n) #size-cells = <n>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          N xN N_ "N" 'N' dev@N => 2 xN N_ "N" 'N' dev@2
          SELF PING ID(SELF) => SELF + 1 PING SELF + 1
          ID ALIAS(N) ID(ID)(3) => ID 2 ID(3)
          NONE() ID((a, b)) => nothing (a, b)
          CAT(slot, N) XCAT(slot, N) CAT(, N) CAT(0x, 1f) => slotN slot2 2 0x1f
          CAT(+, a) CAT(/, /) => + a / /
          STR(N) XSTR(N) STR( a   "b\\n" ) => "N" "2" "a \\"b\\\\n\\""
          LIST() LIST(a, N) => [] [a, 2]
          REST(1) REST(1, N) => f(1) f(1, 2)
          OPT(1) OPT(1, EMPTY) OPT(1, 2) => [1 ] [1 ] [1 , more]
          1-NEG ID(1)ID(2) a:EMPTY b => 1- -1 1 2 a: b
          x CELLS(N) => x #size-cells = <2>
          __COUNTER__ __COUNTER__ __LINE__ __FILE__ => 0 1 18 "pm.yml"
          linux unix => linux unix
          a: N # it's N => a: 2 # it's N
          """)
  void expands(String input, String output) {
    assertThat(Fixture.expand(MACROS + input)).isEqualTo(output + "\n");
  }

  @Test
  void keepsIndentationAndJoinsContinuedLines() {
    String text = "a:\n    ID(b):   N /* x\n y */ c \\  \n d // e\n\n  ID\n  f\n";
    assertThat(Fixture.expand(MACROS + text)).isEqualTo("a:\n    b: 2 c d\n  ID\n  f\n");
  }

  @Test
  void setsInAHashThatAMacroPutsFirst() {
    assertThat(Fixture.expand(MACROS + "CELLS(1)")).isEqualTo(" #size-cells = <1>\n");
  }

  @Test
  void readsACallAcrossLinesAndDirectives() {
    String text = "a: LIST\n(1,\n#if N\n  # why\n  2\n#else\n  3\n#endif\n)\nb: 4";
    assertThat(Fixture.expand(MACROS + text)).isEqualTo("a: [1, 2]\nb: 4\n");
  }

  @Test
  void warnsOnlyOfARedefinitionThatDiffers() {
    Fixture fixture = new Fixture();
    String text = "#define A 1 + 2\n#define A  1  + 2 // same\n#define A 4\nA\n#undef A\nA";
    assertThat(fixture.run(text).text()).isEqualTo("4\nA\n");
    assertThat(fixture.warnings()).startsWith("pm.yml:3: warning: macro `A`").hasLineCount(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          CAT(1) => 18:1: error: macro `CAT` takes 2 arguments, but is given 1
          NONE(1) => takes 0 arguments, but is given 1
          ID(1 => 18:1: error: the call of macro `ID` has no closing `)`
          "#define 1" => `#define` needs a macro's name
          "#define F(a,) a;F(1)" => the parameters of macro `F` are malformed
          "#define F(a, a) a;F(1, 2)" => two parameters named `a`
          "#define F a ##;F" => `##` needs a token on each side
          "#define F(...) __VA_OPT__(;F()" => `__VA_OPT__` needs parentheses
          a /* b => 18:3: error: `/*` starts a comment that is never closed
          """)
  void refuses(String lines, String message) {
    assertThat(new Fixture().refusal(MACROS + lines.replace(';', '\n'))).contains(message);
  }

  @Test
  void tellsTheMacrosAtTheEnd() {
    Macros macros =
        new Fixture().run("#define A (B * 4K)\n#define B 2\n#define S \"x\"\n#define U V").macros();
    assertThat(macros.names()).containsExactly("A", "B", "S", "U");
    assertThat(macros.integer("A")).hasValue(8192);
    assertThat(Stream.of("S", "U", "V").map(macros::integer)).allMatch(OptionalLong::isEmpty);
    assertThat(macros.definedAt("B")).hasValue(new Position("pm.yml", 2, 0));
  }
}
