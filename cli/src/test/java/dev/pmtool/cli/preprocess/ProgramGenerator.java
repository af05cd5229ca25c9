package dev.pmtool.cli.preprocess;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random files that use the preprocessor hard, most of them without error. */
final class ProgramGenerator {
  private static final String[] OBJECTS = {"A", "B", "C", "AB"};
  private static final String[] FUNCTIONS = {"F", "G", "V", "W"};
  private static final String[] PARAMETERS = {"x", "x,y", "x,...", "..."};
  private static final String[] PLAIN = {
    "a",
    "key:",
    "1",
    "0x1e",
    "2.",
    "+",
    "-",
    "<",
    "=",
    ".",
    "@",
    "[",
    "]",
    "\"A, b\\\"\"",
    "'B'",
    "&"
  };
  private static final String[] BLANKS = {"", " ", " ", " ", "  ", "\t", "/* c */", " \\\n"};
  private static final String[] NUMBERS = {
    "0",
    "1",
    "2",
    "7u",
    "010",
    "63",
    "64",
    "0b11",
    "'a'",
    "'\\377'",
    "3UL",
    "UNSET",
    "N",
    "0x7fffffffffffffff",
    "0xffffffffffffffff",
    "4294967296",
    "defined A",
    "defined(F)"
  };
  private static final String[] OPERATORS =
      "+ - * / % << >> < > <= >= == != & ^ | && || ,".split(" ");

  private final Random random;

  ProgramGenerator(long seed) {
    // Neighbouring seeds would give Random nearly the same first values.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  String file() {
    String file = "#define N (-3)\n" + repeat(6, this::definition) + repeat(8, () -> line(2));
    return random.nextBoolean() ? file : file.replace("##", "+");
  }

  private String line(int depth) {
    return switch (random.nextInt(depth > 0 ? 8 : 6)) {
      case 0 -> definition();
      case 1 -> "#undef " + pick(OBJECTS) + "\n";
      case 6, 7 -> conditional(depth - 1);
      default ->
          " ".repeat(random.nextInt(5))
              + tokens(3, PLAIN)
              + pick("", "", " // A", " # it's A", " /* A\n B */ C")
              + "\n";
    };
  }

  private String conditional(int depth) {
    String opening =
        pick(
            "#if " + expression(3),
            " # if " + expression(2),
            "#ifdef A",
            "#ifndef " + pick(FUNCTIONS));
    return (opening + "\nfirst\n" + line(depth))
        + pick("", "#elif " + expression(3) + "\nsecond\n" + line(depth))
        + pick("", "#else\n" + line(depth))
        + "#endif\n";
  }

  private String expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> pick(NUMBERS);
      case 1 -> pick("- ", "~", "!", "+ ") + expression(depth - 1);
      case 2 -> "(" + expression(depth - 1) + ")";
      case 3 ->
          expression(depth - 1) + " ? " + expression(depth - 1) + " : " + expression(depth - 1);
      default -> expression(depth - 1) + " " + pick(OPERATORS) + " " + expression(depth - 1);
    };
  }

  private String definition() {
    int index = random.nextInt(FUNCTIONS.length);
    if (random.nextInt(3) == 0) {
      return "#define " + OBJECTS[index] + " " + tokens(1, "a", "1", "-", "A##B", "F", "") + "\n";
    }
    String[] operands =
        switch (index) {
          case 0 -> new String[] {"x", "x", "[#x]", "x##x", "A##x", "x##1", "a", "+"};
          case 1 -> new String[] {"x", "y", "[#y]", "x##y", "y ## x ## y", "-", "1"};
          case 2 -> new String[] {"x", "[__VA_ARGS__]", "#__VA_ARGS__", "(x,##__VA_ARGS__)"};
          default -> new String[] {"[__VA_ARGS__]", "__VA_OPT__(a B)", "A##__VA_OPT__(B)", "1"};
        };
    return "#define %s(%s) %s\n"
        .formatted(FUNCTIONS[index], PARAMETERS[index], tokens(1, operands));
  }

  private String tokens(int depth, String... plain) {
    return repeat(1 + random.nextInt(3), () -> token(depth, plain) + pick(BLANKS));
  }

  private String token(int depth, String... plain) {
    int index = random.nextInt(FUNCTIONS.length);
    return switch (random.nextInt(depth > 0 ? 8 : 5)) {
      case 0 -> OBJECTS[index];
      case 1 -> pick(FUNCTIONS[index], pick(plain));
      case 5, 6, 7 -> {
        int count = index < 2 ? index + 1 : 1 + random.nextInt(3);
        yield Stream.generate(() -> random.nextInt(6) == 0 ? "" : tokens(depth - 1, plain))
            .limit(count)
            .collect(Collectors.joining(pick(",", ", "), FUNCTIONS[index] + pick("(", " ("), ")"));
      }
      default -> pick(plain);
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String repeat(int count, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining());
  }
}
