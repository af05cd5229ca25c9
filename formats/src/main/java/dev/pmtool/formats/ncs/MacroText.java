package dev.pmtool.formats.ncs;

import java.util.Optional;

/** Decides what can stand in a C macro, and on a line of {@code pm.config}, and stay itself. */
final class MacroText {
  private MacroText() {}

  /** Returns what keeps a text from being a macro's value, if anything does. */
  static Optional<String> fault(String text) {
    char quote = 0;
    boolean escaped = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        return Optional.of("a line break or another control character");
      }
      if (c == ';' || text.startsWith("??/", i)) {
        return Optional.of(c == ';' ? "`;`, which CMake takes for a list" : "the trigraph `??/`");
      }
      if (escaped) {
        escaped = false;
      } else if (quote != 0) {
        escaped = c == '\\';
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '\\') {
        return Optional.of("a backslash outside quotes");
      } else if (text.startsWith("/*", i) || text.startsWith("//", i) || text.startsWith("##", i)) {
        return Optional.of("`" + text.substring(i, i + 2) + "` outside quotes");
      }
    }
    return quote == 0 ? Optional.empty() : Optional.of("a quote that is not closed");
  }
}
