package dev.pmtool.model.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Data that pm carries from an input to an output without acting on it. */
public sealed interface Value {
  /** A string. */
  record Text(String text) implements Value {}

  /** An integer. */
  record Int(long value) implements Value {}

  /** A truth value. */
  record Bool(boolean value) implements Value {}

  /** An explicit absence, such as YAML's {@code null}. */
  record Nothing() implements Value {}

  /** A list. */
  record Items(List<Value> items) implements Value {
    public Items {
      items = List.copyOf(items);
    }

    /** Returns a list of strings. */
    public static Items ofText(List<String> texts) {
      List<Value> items = new ArrayList<>();
      for (String text : texts) {
        items.add(new Text(text));
      }
      return new Items(items);
    }
  }

  /** A map, in the order given. */
  record Fields(Map<String, Value> fields) implements Value {
    public Fields {
      fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }
  }
}
