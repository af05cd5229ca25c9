package dev.pmtool.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  private static final Value SAMPLE =
      new JsonObject()
          .put("z", Long.MAX_VALUE)
          .put("a", List.of(new Value.Bool(true), new Value.Nothing()))
          .put("none", List.of())
          .put("empty", new JsonObject().build())
          .build();

  @Test
  void printsOneLineWithFieldsInOrder() {
    assertThat(JsonText.line(SAMPLE))
        .isEqualTo("{\"z\":9223372036854775807,\"a\":[true,null],\"none\":[],\"empty\":{}}\n");
  }

  @Test
  void indentsByTwoSpaces() {
    assertThat(JsonText.indented(SAMPLE))
        .isEqualTo(
            """
            {
              "z": 9223372036854775807,
              "a": [
                true,
                null
              ],
              "none": [],
              "empty": {}
            }
            """);
  }

  @Test
  void keysAndValuesStayText() {
    Value odd = new JsonObject().put("\"k\"", "a\\b\n\u0001ü").build();

    assertThat(JsonText.line(odd)).isEqualTo("{\"\\\"k\\\"\":\"a\\\\b\\n\\u0001ü\"}\n");
  }
}
