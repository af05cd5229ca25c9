package dev.pmtool.model.json;

import dev.pmtool.model.layout.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a JSON object whose fields keep the order in which they are put. */
public final class JsonObject {
  /** The key under which each document that pm writes gives {@link #VERSION}. */
  public static final String VERSION_KEY = "format_version";

  public static final int VERSION = 1;

  private final Map<String, Value> fields = new LinkedHashMap<>();

  /** Starts the top level of a document in one of pm's own formats. */
  public static JsonObject document() {
    return new JsonObject().put(VERSION_KEY, VERSION);
  }

  public JsonObject put(String key, Value value) {
    fields.put(key, value);
    return this;
  }

  public JsonObject put(String key, String text) {
    return put(key, new Value.Text(text));
  }

  public JsonObject put(String key, long number) {
    return put(key, new Value.Int(number));
  }

  public JsonObject put(String key, boolean truth) {
    return put(key, new Value.Bool(truth));
  }

  public JsonObject put(String key, List<Value> items) {
    return put(key, new Value.Items(items));
  }

  public Value build() {
    return new Value.Fields(fields);
  }
}
