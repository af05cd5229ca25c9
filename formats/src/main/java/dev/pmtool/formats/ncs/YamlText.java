package dev.pmtool.formats.ncs;

import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Bytes;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes block YAML that a YAML 1.1 reader and a YAML 1.2 reader both take for the same data. */
final class YamlText {
  private static final Set<String> NOT_STRINGS =
      Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");

  /** Readers give up on a longer key unless a question mark announces it. */
  private static final int LONGEST_SIMPLE_KEY = 128;

  private YamlText() {}

  /** Returns a whole document, with the keys of every map sorted. */
  static String sorted(Map<String, Value> document) {
    StringBuilder out = new StringBuilder();
    appendFields(out, document, "");
    return document.isEmpty() ? "{}\n" : out.toString();
  }

  /** Appends one key and its value; maps within the value are sorted. */
  static void appendField(StringBuilder out, String indent, String key, Value value) {
    appendKey(out, indent, key);
    appendValue(out, value, indent + "  ", indent);
  }

  /** Appends a key and its colon, and leaves the line open. */
  static void appendKey(StringBuilder out, String indent, String key) {
    String text = string(key);
    out.append(indent);
    if (text.length() > LONGEST_SIMPLE_KEY) {
      out.append("? ").append(text).append('\n').append(indent).append(':');
    } else {
      out.append(text).append(':');
    }
  }

  /** Returns a string, in quotes unless it can only be read as one. */
  static String string(String text) {
    if (isPlain(text)) {
      return text;
    }
    if (text.isEmpty()) {
      return "''";
    }
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c >= ' ' && c <= '~') {
        out.append((char) c);
      } else {
        String digits = Integer.toHexString(c);
        boolean wide = digits.length() > 4;
        out.append('\\').append(wide ? 'U' : 'u');
        out.append("0".repeat((wide ? 8 : 4) - digits.length())).append(digits);
      }
    }
    return out.append('"').toString();
  }

  private static void appendFields(StringBuilder out, Map<String, Value> fields, String indent) {
    for (Map.Entry<String, Value> field : new TreeMap<>(fields).entrySet()) {
      appendField(out, indent, field.getKey(), field.getValue());
    }
  }

  private static void appendValue(
      StringBuilder out, Value value, String mapIndent, String listIndent) {
    if (value instanceof Value.Fields map && !map.fields().isEmpty()) {
      out.append('\n');
      appendFields(out, map.fields(), mapIndent);
    } else if (value instanceof Value.Items list && !list.items().isEmpty()) {
      out.append('\n');
      for (Value item : list.items()) {
        out.append(listIndent).append('-');
        appendValue(out, item, listIndent + "  ", listIndent + "  ");
      }
    } else {
      out.append(' ').append(inline(value)).append('\n');
    }
  }

  private static String inline(Value value) {
    if (value instanceof Value.Text text) {
      return string(text.text());
    }
    if (value instanceof Value.Int number) {
      return number.value() < 0 ? "-" + Bytes.hex(-number.value()) : Bytes.hex(number.value());
    }
    if (value instanceof Value.Bool truth) {
      return Boolean.toString(truth.value());
    }
    if (value instanceof Value.Items) {
      return "[]";
    }
    return value instanceof Value.Fields ? "{}" : "null";
  }

  private static boolean isPlain(String text) {
    if (text.isEmpty() || NOT_STRINGS.contains(text.toLowerCase(Locale.ROOT))) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = c == '_' || (c < 0x80 && Character.isLetter(c));
      if (!letter && (i == 0 || "0123456789()-./".indexOf(c) < 0)) {
        return false;
      }
    }
    return true;
  }
}
