package dev.pmtool.formats.yaml;

import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.OptionalLong;

/**
 * A single value.
 *
 * @param text without quotes or escapes
 * @param plain it was not quoted, so it may stand for null, a truth value or a number
 */
public record Scalar(String text, boolean plain, Position at) implements Node {
  private static final int LONGEST_QUOTATION = 60;

  /** Types the text by YAML 1.1. Fractions, dates and integers past 64 bits stay text. */
  @Override
  public Value toValue() {
    if (!plain) {
      return new Value.Text(text);
    }
    if (isNull()) {
      return new Value.Nothing();
    }
    return switch (text) {
      case "true", "True", "TRUE", "yes", "Yes", "YES", "on", "On", "ON" -> new Value.Bool(true);
      case "false", "False", "FALSE", "no", "No", "NO", "off", "Off", "OFF" ->
          new Value.Bool(false);
      default -> {
        OptionalLong number = Integers.parse(text);
        yield number.isPresent() ? new Value.Int(number.getAsLong()) : new Value.Text(text);
      }
    };
  }

  @Override
  public String describe() {
    if (text.isEmpty()) {
      return "empty";
    }

    return "`" + Words.shortened(text, LONGEST_QUOTATION).replace("\n", "\\n") + "`";
  }

  @Override
  public boolean isNull() {
    return plain
        && switch (text) {
          case "", "~", "null", "Null", "NULL" -> true;
          default -> false;
        };
  }

  @Override
  public String asText(String what) {
    if (isNull()) {
      throw mismatch(what, "a name");
    }
    return text;
  }
}
