package dev.pmtool.formats.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
  private final Log log = new Log();

  private Node parse(String text) {
    return Yaml.parse(SourceFile.of("a.yml", text), log);
  }

  private Node value(String text) {
    return parse("key: " + text).asMapping("the file").get("key").orElseThrow();
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "12, 12",
    "-12, -12",
    "+1_000, 1000",
    "0x1_f, 31",
    "0b101, 5",
    "010, 8",
    "0, 0",
    "1:30, 90",
    "0x7fffffffffffffff, 9223372036854775807",
    "!!int '7', 7"
  })
  void readsIntegersOfYaml11(String text, long expected) {
    assertThat(value(text).toValue()).isEqualTo(new Value.Int(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"09", "0x", "0o7", "1.5", "1:60", "y", "0x8000000000000000", "٣"})
  void keepsEverythingElseAsText(String text) {
    assertThat(value(text).toValue()).isEqualTo(new Value.Text(text));
  }

  @Test
  void typesOnlyPlainScalars() {
    assertThat(value("[yes, Off, ~, 'yes', \"12\", !!str 12]").toValue())
        .isEqualTo(
            new Value.Items(
                List.of(
                    new Value.Bool(true),
                    new Value.Bool(false),
                    new Value.Nothing(),
                    new Value.Text("yes"),
                    new Value.Text("12"),
                    new Value.Text("12"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\t\n", "# nothing yet\n", "---\n", "---\n...\n---\n"})
  void takesAnEmptyDocumentForAnEmptyMap(String text) {
    assertThat(parse(text).asMapping("the file").entries()).isEmpty();
  }

  @Test
  void keepsThePositionsOfKeysAndValues() {
    Mapping inner = parse("\na:\n  b:   c\n").asMapping("").get("a").orElseThrow().asMapping("");
    assertThat(inner.entries().get(0).at()).hasToString("a.yml:3:3");
    assertThat(inner.entries().get(0).value().at()).hasToString("a.yml:3:8");
  }

  @Test
  void mergesSoThatOwnKeysAndThenEarlierMapsWin() {
    Mapping root =
        parse("p: &p {a: 1, b: 1}\nq: &q {b: 2, c: 2}\nr: {a: 3, <<: [*p, *q]}").asMapping("");
    assertThat(root.get("r").orElseThrow().toValue())
        .isEqualTo(parse("{a: 3, b: 1, c: 2}").toValue());
    assertThat(log.diagnostics()).isEmpty();
  }

  @Test
  void takesTheLastValueOfARepeatedKeyInTheFirstPlace() {
    Mapping map = parse("a: 1\nb: 2\na: 3\n").asMapping("");
    assertThat(map.entries()).extracting(Mapping.Entry::key).containsExactly("a", "b");
    assertThat(map.get("a").orElseThrow().asBytes("a")).isEqualTo(3);
    assertThat(log.diagnostics())
        .singleElement()
        .hasToString("a.yml:3:1: warning: the key `a` is repeated, and only the last counts");
  }

  @Test
  void allowsTabsThatDoNotIndent() {
    assertThat(parse("a:\t1\t\n\t\n\t# note\nb: [\t2]\t# note\n").toValue())
        .isEqualTo(parse("{a: 1, b: [2]}").toValue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a:\\n\\tb: 1               | 2:1: error: invalid YAML: a tab cannot indent a line
          a: {b: 1\\nc: 2            | 1:4: error: invalid YAML: this `{` is not closed
          a: [1, 2\\nc: 2            | 1:4: error: invalid YAML: this `[` is not closed
          a: 'b\\nc: 2               | 1:4: error: invalid YAML: this quote is not closed
          a:\\n  b:1\\n  c: 2        | 2:4: error: invalid YAML: this colon needs a space after it
          a: 1\\nb\\nc: 2            | 2:1: error: invalid YAML: expected `key: value`
          a:\\n    b: 1\\n  c: 2     | 3:3: error: invalid YAML: this does not line up
          a: 1\\n---\\nb: 2          | 3:1: error: a second YAML document
          a: &x [*x]                 | 1:8: error: the alias `*x` follows no complete `&x`
          a: !!python/object b       | 1:4: error: the YAML tag `!!python/object`
          [a]: 1                     | 1:1: error: a key must be a name, but is a list
          a: {<<: 1}                 | 1:9: error: what `<<` merges must be a map
          """)
  void explainsMistakes(String text, String message) {
    assertRefused(text.translateEscapes(), "a.yml:" + message);
  }

  @Test
  void namesANoBreakSpace() {
    assertRefused("a:\n\u00a0\u00a0b: 1", "a.yml:2:1: error: invalid YAML: there is a no-break");
    assertRefused("a: 1\nb:\u00a02", "no-break space");
    assertThat(value("'a\u00a0b'").asText("")).isEqualTo("a\u00a0b");
  }

  @Test
  void refusesAnEscapeThatIsNoCharacter() {
    assertRefused("a: \"\\U99999999\"", "a.yml:1:");
  }

  @Test
  void trustsGuessedCharactersOnlyInComments() {
    SourceFile comment = new SourceFile(Path.of("a.yml"), "# \u0093Größe\u0094\na: 1", true);
    assertThat(Yaml.parse(comment, log).asMapping("").get("a")).isPresent();
    SourceFile value = new SourceFile(Path.of("a.yml"), "a: Größe", true);
    assertThatThrownBy(() -> Yaml.parse(value, log)).hasMessageContaining("not UTF-8");
  }

  @Test
  void limitsNestingEvenThroughAliases() {
    assertRefused("[".repeat(10_000), "limit of 50 levels");
    String deep = "[".repeat(30) + "%s" + "]".repeat(30);
    assertRefused("a: &a " + deep.formatted("1") + "\nb: " + deep.formatted("*a"), "50 levels");
  }

  @Test
  void limitsWhatAliasesExpandTo() {
    StringBuilder doubling = new StringBuilder("a0: &a0 x\n");
    for (int i = 1; i < 40; i++) {
      doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertRefused(doubling.toString(), "limit of 250000 values");
    assertRefused("a: &a " + "x".repeat(1 << 16) + "\nb: [" + "*a, ".repeat(300) + "]", "16 MiB");
    assertRefused("#".repeat(5 << 20), "limit of 4 MiB");
  }

  @ParameterizedTest
  @CsvSource({
    "0X10, 16",
    "\"0x1_000\", 4096",
    "32K, 32768",
    "8 KiB, 8192",
    "8G, 8589934592",
    "4 + 4K, 4100",
    "(1 << 15) - 0x200U, 32256",
    "020, 16"
  })
  void readsAmounts(String text, long expected) {
    assertThat(value(text).asBytes("the size")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, is negative",
    "4 - 8, is negative",
    "~, must be a number",
    "[1], but is a list",
    "1 << 64, overflows",
    "0x10000000000000000, too large",
    "1.1K, not a whole number",
    "4 Kb, not a valid number",
    "2 * PAGE, undefined symbol `PAGE` in the size"
  })
  void refusesWhatIsNoAmount(String text, String message) {
    assertThatThrownBy(() -> value(text).asBytes("the size"))
        .hasMessageContainingAll("a.yml:1:6", message);
  }
}
