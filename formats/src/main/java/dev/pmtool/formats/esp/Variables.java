package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.CNames;
import java.util.Map;
import java.util.Optional;

/** Replaces {@code $NAME} and <code>${NAME}</code> in the lines of one file. */
final class Variables {
  /** The most text that variables may add to one file. */
  static final int MAX_EXPANSION = 1 << 20;

  private final Map<String, String> environment;
  private long expanded;

  Variables(Map<String, String> environment) {
    this.environment = environment;
  }

  /**
   * Expands a line once. An unset variable stays as written.
   *
   * @throws Refusal if the file's expansions pass the limit
   */
  String expand(String line, Position at) {
    StringBuilder result = new StringBuilder();
    int lastBrace = line.lastIndexOf('}');
    int done = 0;
    for (int dollar = line.indexOf('$'); dollar >= 0; dollar = line.indexOf('$', done)) {
      boolean braced = dollar < lastBrace && line.charAt(dollar + 1) == '{';
      int end = braced ? line.indexOf('}', dollar) + 1 : endOfName(line, dollar + 1);
      String name = braced ? line.substring(dollar + 2, end - 1) : line.substring(dollar + 1, end);
      String value = environment.get(name);
      if (value == null) {
        result.append(line, done, end);
      } else {
        count(value, at);
        result.append(line, done, dollar).append(value);
      }
      done = end;
    }
    return done == 0 ? line : result.append(line, done, line.length()).toString();
  }

  private void count(String value, Position at) {
    expanded += value.length();
    if (expanded > MAX_EXPANSION) {
      throw new Refusal(
          Code.LIMIT,
          at,
          "variables expand to more than the limit of " + Bytes.human(MAX_EXPANSION));
    }
  }

  /** Returns the name of a {@code $NAME} that starts a line, which is thus unset if expanded. */
  static Optional<String> leading(String line) {
    int end = line.startsWith("$") ? endOfName(line, 1) : 0;
    boolean named = end > 1 && !Character.isDigit(line.charAt(1));
    return named ? Optional.of(line.substring(1, end)) : Optional.empty();
  }

  private static int endOfName(String line, int start) {
    int end = start;
    while (end < line.length() && CNames.isWordCharacter(line.charAt(end))) {
      end++;
    }
    return end;
  }
}
