package dev.pmtool.formats.dts.binding;

import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The values that a binding gives in {@code default}, {@code enum} and {@code const}. */
final class Constants {
  private Constants() {}

  /** Reads a value of a property's type. The words name it for a message. */
  static Value read(Node node, PropertyType type, String what) {
    return switch (type) {
      case INT -> number(node, what);
      case STRING -> new Value.Text(node.asText(what));
      case ARRAY, UINT8_ARRAY, STRING_ARRAY -> list(node, type, what);
      default -> {
        String message = what + " is not allowed with type `" + type.keyword() + "`";
        throw new Refusal(Code.BAD_VALUE, node.at(), message);
      }
    };
  }

  /** Compares by spelling, since a record's own {@code equals} is slow to link. */
  static boolean same(Value a, Value b) {
    return spell(a).equals(spell(b));
  }

  static String spell(Value value) {
    if (value instanceof Value.Int number) {
      return Long.toString(number.value());
    }
    if (value instanceof Value.Text text) {
      return '"' + text.text().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    if (value instanceof Value.Bool truth) {
      return Boolean.toString(truth.value());
    }
    if (value instanceof Value.Items list) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (Value item : list.items()) {
        items.add(spell(item));
      }
      return items.toString();
    }
    return value.toString();
  }

  private static Value list(Node node, PropertyType type, String what) {
    List<Value> items = new ArrayList<>();
    for (Node item : node.asList()) {
      if (type == PropertyType.STRING_ARRAY) {
        items.add(new Value.Text(item.asText(what)));
        continue;
      }
      Value.Int number = number(item, what);
      if (type == PropertyType.UINT8_ARRAY && (number.value() < 0 || number.value() > 0xff)) {
        throw item.mismatch(what, "bytes from 0 to 255");
      }
      items.add(number);
    }
    return new Value.Items(items);
  }

  private static Value.Int number(Node node, String what) {
    if (node.toValue() instanceof Value.Int number) {
      return number;
    }
    throw node.mismatch(what, "a number");
  }
}
