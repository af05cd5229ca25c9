package dev.pmtool.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pmtool.formats.json.JsonNode.Kind;
import dev.pmtool.formats.json.JsonNode.Place;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON into a tree with positions. A comma may come before {@code ]} or <code>}</code>. */
public final class JsonReader {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_VALUES = 500_000;

  private final SourceFile file;
  private final JsonParser parser;
  private final Severity repeatedKey;
  private final Log log;
  private int values;

  private JsonReader(SourceFile file, JsonParser parser, Severity repeatedKey, Log log) {
    this.file = file;
    this.parser = parser;
    this.repeatedKey = repeatedKey;
    this.log = log;
  }

  /**
   * Returns the one value that a file holds.
   *
   * @param repeatedKey how to report a key that an object has twice; the last value is kept
   * @throws Refusal if the text is not JSON, or is past a limit
   */
  public static JsonNode read(SourceFile file, Severity repeatedKey, Log log) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    try (JsonParser parser = factory.createParser(file.text())) {
      return new JsonReader(file, parser, repeatedKey, log).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new Refusal(Code.SYNTAX, file.at(1, 0), "the file is empty; expected JSON");
      }
      JsonNode root = value("the top level", 1);
      if (parser.nextToken() != null) {
        throw new Refusal(Code.SYNTAX, tokenAt(), "there is more text after the end of the JSON");
      }
      return root;
    } catch (JsonProcessingException e) {
      Diagnostic error = JsonSyntaxErrors.describe(e, parser, file);
      // In Shift JIS and GBK, the second byte of a character can look like a backslash.
      throw new Refusal(
          file.encodingGuessed() ? error.hint("the file is not Unicode; save it as UTF-8") : error);
    }
  }

  private JsonNode value(String label, int depth) throws IOException {
    Place place = new Place(tokenAt(), label, file.encodingGuessed());
    if (depth > MAX_DEPTH) {
      throw new Refusal(
          Code.LIMIT, place.at(), "JSON is nested past the limit of " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES) {
      throw new Refusal(
          Code.LIMIT, place.at(), "the file is past the limit of " + MAX_VALUES + " JSON values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> JsonNode.object(place, fields(depth));
      case START_ARRAY -> JsonNode.list(place, items("an item of " + label, depth));
      case VALUE_STRING -> JsonNode.scalar(place, Kind.STRING, parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> JsonNode.scalar(place, Kind.BOOLEAN, parser.getText());
      case VALUE_NULL -> JsonNode.scalar(place, Kind.NULL, parser.getText());
      default -> JsonNode.scalar(place, Kind.NUMBER, parser.getText());
    };
  }

  private List<JsonNode> items(String label, int depth) throws IOException {
    List<JsonNode> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(label, depth + 1));
    }
    return items;
  }

  private Map<String, JsonNode> fields(int depth) throws IOException {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Position at = tokenAt();
      parser.nextToken();
      JsonNode earlier = fields.put(key, value("`" + key + "`", depth + 1));
      if (earlier != null) {
        log.report(
            Diagnostic.error(Code.DUPLICATE, at, "the key `" + key + "` is given twice")
                .note(earlier.at(), "this earlier value would have no effect")
                .as(repeatedKey));
      }
    }
    return fields;
  }

  private Position tokenAt() {
    JsonLocation location = parser.currentTokenLocation();
    return file.at(location.getLineNr(), location.getColumnNr());
  }
}
