package dev.pmtool.cli.layout;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.UsageException;
import java.util.LinkedHashMap;
import java.util.Map;

/** An option's value of the form {@code NAME=VALUE}. */
record Assignment(String name, String value) {
  /** Returns a converter whose message shows the given example. */
  static Converter<Assignment> like(String example) {
    return text -> {
      int equals = text.lastIndexOf('=');
      if (equals < 0 || equals == text.length() - 1) {
        throw new UsageException("`" + text + "` is not of the form " + example);
      }
      return new Assignment(text.substring(0, equals), text.substring(equals + 1));
    };
  }

  /** Returns an option's values by name; of two for one name, the last wins. */
  static Map<String, String> byName(Argument<Assignment> option) {
    Map<String, String> values = new LinkedHashMap<>();
    option.values().forEach(assignment -> values.put(assignment.name(), assignment.value()));
    return values;
  }
}
