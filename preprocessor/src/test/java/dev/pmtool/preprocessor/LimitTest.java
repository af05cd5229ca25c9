package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitTest {
  static Stream<Arguments> bombs() {
    return Stream.of(
        arguments("#include \"self.h\"", "includes are nested past the limit of 200 levels"),
        arguments("#include \"empty.h\"\n".repeat(20_001), "limit of 20000 includes"),
        arguments(doubling("x") + "M40", "expansion is past the limit of 1000000 tokens"),
        arguments(doubling("") + "#if M40\n#endif", "expansion is past the limit"),
        arguments(doubling("x") + "M16\n".repeat(100), "limit of 4000000 tokens"),
        arguments("#define F(x) x\n" + nested("F(", 300), "calls are nested past the limit of 200"),
        arguments("#define G(x) x##x\n#define F(x) G(x)\n" + nested("F(", 60), "expansion is past"),
        arguments("#if " + nested("(", 300) + "\n#endif", "expression is nested past the limit"),
        arguments("#if " + "!".repeat(300) + "1\n#endif", "expression is nested past the limit"),
        arguments("#if " + "1?1:".repeat(300) + "1\n#endif", "expression is nested past the limit"),
        arguments("#if " + "1+".repeat(100_001) + "1\n#endif", "limit of 200000 tokens"),
        arguments("#include \"blanks.h\"\n".repeat(100), "limit of 4000000 tokens"),
        arguments("#undef A\n".repeat(500_002), "limit of 500000 directives"),
        arguments("#warning w\n".repeat(1001), "limit of 1000 errors and warnings"),
        arguments("#define L " + "x".repeat(1 << 20) + "\nL".repeat(17), "16777216 characters"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("bombs")
  void namesTheLimit(String text, String message) {
    Fixture fixture = new Fixture().file("self.h", "#include \"self.h\"").file("empty.h", "");
    fixture.file("blanks.h", "a" + " ".repeat(1 << 20));
    assertThat(fixture.refusal(text)).contains(message);
  }

  @Test
  void needsNoStackForLongChainsOrDeepConditionals() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "#define M" + i + " M" + (i + 1) + "\n#if 1\n")
            .collect(Collectors.joining());
    assertThat(Fixture.expand(chain + "M0\n" + "#endif\n".repeat(20_000))).isEqualTo("M20000\n");
  }

  private static String doubling(String leaf) {
    return IntStream.range(0, 40)
        .mapToObj(i -> "#define M" + (i + 1) + " M" + i + " M" + i + "\n")
        .collect(Collectors.joining("", "#define M0 " + leaf + "\n", ""));
  }

  private static String nested(String opening, int depth) {
    return opening.repeat(depth) + "1" + ")".repeat(depth);
  }
}
