package dev.pmtool.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
  private final Log log = new Log();

  private JsonNode read(String text) {
    return JsonReader.read(SourceFile.of("t.json", text), Severity.WARNING, log);
  }

  @Test
  void keepsOrderAndPositionsAndTakesTrailingCommas() {
    JsonNode root = read("{\"b\": [1, true, null,],\n \"a\": \"x\",}");

    assertThat(root.fields().keySet()).containsExactly("b", "a");
    assertThat(root.required("a").at()).hasToString("t.json:2:7");
    assertThat(JsonText.line(root.toValue())).isEqualTo("{\"b\":[1,true,null],\"a\":\"x\"}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"a": 1 "b": 2} | 1:9: error: not valid JSON: expected `,` or `}`
          [1 2]           | 1:4: error: not valid JSON: expected `,` or `]`
          {"a" 1}         | expected `:` after the key
          {'a': 1}        | expected a key in double quotes
          [1] // one      | JSON has no comments
          {"a": 0x10}     | a hex number needs double quotes
          {"a": yes}      | expected a value
          [1,,2]          | expected a value
          [010]           | a number cannot start with 0
          ["a\\q"]        | this is not an escape
          [1}             | this bracket closes nothing
          [{"a": 1}       | the file ends too early
          [] []           | 1:4: error: there is more text
          ~ ~             | the file is empty
          """)
  void saysWhyTextIsNotJson(String text, String message) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @Test
  void namesTheKeyOfAWrongOrMissingValue() {
    JsonNode root = read("{\"tags\": [1], \"sise\": 1.5}");

    assertThatThrownBy(() -> root.required("tags").texts())
        .hasMessageContaining(
            "1:11: error: an item of `tags` must be a string, not the number `1`");
    assertThatThrownBy(() -> root.required("sise").integer()).hasMessageContaining("an integer");
    assertThatThrownBy(() -> root.required("size")).hasMessageContaining("`size` is missing");
  }

  @Test
  void reportsARepeatedKeyAndKeepsItsLastValue() {
    assertThat(read("{\"a\": 1, \"a\": 2}").required("a").integer()).isEqualTo(2);
    assertThat(log.diagnostics()).hasToString("[t.json:1:10: warning: the key `a` is given twice]");
  }

  @Test
  void trustsOnlyAsciiWhenTheEncodingWasGuessed() {
    SourceFile file = new SourceFile(Path.of("t.json"), "[\"a\", \"é\"]", true);
    List<JsonNode> items = JsonReader.read(file, Severity.ERROR, log).items();

    assertThat(items.get(0).text()).isEqualTo("a");
    assertThatThrownBy(() -> items.get(1).text()).hasMessageContaining("not Unicode");
  }

  @Test
  void refusesInputPastItsLimits() {
    assertThatThrownBy(() -> read("[".repeat(9000))).hasMessageContaining("limit of 64 levels");
    assertThatThrownBy(() -> read("[" + "1,".repeat(500_000))).hasMessageContaining("of 500000");
    assertThatThrownBy(() -> read("1".repeat(2000))).hasMessageContaining("limit of 1000 digits");
  }
}
