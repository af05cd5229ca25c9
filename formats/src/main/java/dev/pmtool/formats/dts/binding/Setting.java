package dev.pmtool.formats.dts.binding;

import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One key of a binding, from whichever of its files gave it.
 *
 * @param nested the merged keys of a value that is a map; else null
 */
record Setting(Position at, Node value, @Nullable Map<String, Setting> nested) {
  /** Returns the keys of a value that must be a map or nothing. The words name it for a message. */
  Map<String, Setting> keys(String what) {
    if (nested == null && !value.isNull()) {
      throw value.mismatch(what, "a map of `key: value` lines");
    }
    return nested == null ? Map.of() : nested;
  }

  boolean truth(String what) {
    if (value.toValue() instanceof Value.Bool truth) {
      return truth.value();
    }
    throw value.mismatch(what, "true or false");
  }
}
