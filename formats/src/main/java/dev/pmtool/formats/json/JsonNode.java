package dev.pmtool.formats.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Spelling;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A JSON value and where it was written. An accessor that does not suit the value's type throws a
 * {@link Refusal} that names the key and what was found.
 */
public final class JsonNode {
  /** The types of value. */
  public enum Kind {
    OBJECT("an object"),
    LIST("a list"),
    STRING("a string"),
    NUMBER("a number"),
    BOOLEAN("`true` or `false`"),
    NULL("`null`");

    private final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  /**
   * Where a value stands.
   *
   * @param label what messages call it, such as "`base`" or "an item of `tags`"
   * @param encodingGuessed whether characters beyond ASCII may have been misread
   */
  record Place(Position at, String label, boolean encodingGuessed) {}

  private final Place place;
  private final Kind kind;
  private final String literal;
  private final List<JsonNode> items;
  private final Map<String, JsonNode> fields;

  private JsonNode(
      Place place, Kind kind, String literal, List<JsonNode> items, Map<String, JsonNode> fields) {
    this.place = place;
    this.kind = kind;
    this.literal = literal;
    this.items = items;
    this.fields = fields;
  }

  /**
   * Wraps a value that came from another kind of file, so that a reader of JSON can judge it.
   *
   * @param label what messages call it
   */
  public static JsonNode of(Value value, String label, Position at) {
    Place place = new Place(at, label, false);
    if (value instanceof Value.Items list) {
      return list(
          place, list.items().stream().map(item -> of(item, "an item of " + label, at)).toList());
    } else if (value instanceof Value.Fields map) {
      Map<String, JsonNode> fields = new LinkedHashMap<>();
      map.fields().forEach((key, field) -> fields.put(key, of(field, "`" + key + "`", at)));
      return object(place, fields);
    } else if (value instanceof Value.Text text) {
      return scalar(place, Kind.STRING, text.text());
    } else if (value instanceof Value.Int number) {
      return scalar(place, Kind.NUMBER, Long.toString(number.value()));
    } else if (value instanceof Value.Bool truth) {
      return scalar(place, Kind.BOOLEAN, Boolean.toString(truth.value()));
    }
    return scalar(place, Kind.NULL, "null");
  }

  static JsonNode scalar(Place place, Kind kind, String literal) {
    return new JsonNode(place, kind, literal, List.of(), Map.of());
  }

  static JsonNode list(Place place, List<JsonNode> items) {
    return new JsonNode(place, Kind.LIST, "", List.copyOf(items), Map.of());
  }

  static JsonNode object(Place place, Map<String, JsonNode> fields) {
    return new JsonNode(place, Kind.OBJECT, "", List.of(), Collections.unmodifiableMap(fields));
  }

  public Position at() {
    return place.at();
  }

  public Kind kind() {
    return kind;
  }

  /** Returns an object's fields, in the order written. */
  public Map<String, JsonNode> fields() {
    expect(Kind.OBJECT);
    return fields;
  }

  /** Returns an object's field, if it has one. */
  public Optional<JsonNode> optional(String key) {
    return Optional.ofNullable(fields().get(key));
  }

  /** Returns a field that an object must have. */
  public JsonNode required(String key) {
    JsonNode field = fields().get(key);
    if (field == null) {
      Diagnostic missing = Diagnostic.error(Code.MISSING, at(), "`" + key + "` is missing");
      throw new Refusal(
          Spelling.closest(key, fields.keySet())
              .map(other -> missing.hint("is `" + other + "` meant to be `" + key + "`?"))
              .orElse(missing));
    }
    return field;
  }

  public List<JsonNode> items() {
    expect(Kind.LIST);
    return items;
  }

  public String text() {
    expect(Kind.STRING);
    if (place.encodingGuessed() && !US_ASCII.newEncoder().canEncode(literal)) {
      throw new Refusal(
          Diagnostic.error(
                  Code.ENCODING,
                  at(),
                  place.label() + " has characters beyond ASCII, and the file is not Unicode")
              .hint("save the file as UTF-8"));
    }
    return literal;
  }

  /** Returns a list of strings. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (JsonNode item : items()) {
      texts.add(item.text());
    }
    return texts;
  }

  /** Returns a number written without fraction or exponent, which may be negative. */
  public long integer() {
    if (kind != Kind.NUMBER) {
      throw mustBe("an integer");
    }
    try {
      return Long.parseLong(literal);
    } catch (NumberFormatException e) {
      throw mustBe("an integer of at most 64 bits");
    }
  }

  public boolean truth() {
    expect(Kind.BOOLEAN);
    return literal.equals("true");
  }

  /** Returns the value without positions. Every number in it must be an integer. */
  public Value toValue() {
    return switch (kind) {
      case STRING -> new Value.Text(text());
      case NUMBER -> new Value.Int(integer());
      case BOOLEAN -> new Value.Bool(truth());
      case NULL -> new Value.Nothing();
      case LIST -> new Value.Items(items.stream().map(JsonNode::toValue).toList());
      case OBJECT -> {
        JsonObject object = new JsonObject();
        fields.forEach((key, field) -> object.put(key, field.toValue()));
        yield object.build();
      }
    };
  }

  /** Returns a refusal that says what this value should have been, and what it is. */
  public Refusal mustBe(String expected) {
    String found =
        switch (kind) {
          case OBJECT, LIST -> kind.description;
          case STRING -> "the string `" + literal + "`";
          case NUMBER -> "the number `" + literal + "`";
          case BOOLEAN, NULL -> "`" + literal + "`";
        };
    return new Refusal(
        Code.BAD_VALUE, at(), place.label() + " must be " + expected + ", not " + found);
  }

  private void expect(Kind wanted) {
    if (kind != wanted) {
      throw mustBe(wanted.description);
    }
  }
}
