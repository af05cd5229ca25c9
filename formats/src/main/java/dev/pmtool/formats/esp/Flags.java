package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.List;

/** A partition's flags. */
public record Flags(boolean encrypted, boolean readonly) {
  private static final String ENCRYPTED = "encrypted";
  private static final String READONLY = "readonly";
  static final List<String> WORDS = List.of(ENCRYPTED, READONLY);

  /**
   * Parses words joined by {@code :}.
   *
   * @throws Refusal if one is not a flag
   */
  static Flags parse(String text, Position at) {
    List<String> words = List.of(text.split(":", -1));
    for (String word : words) {
      if (!word.isEmpty() && !WORDS.contains(word)) {
        throw new Refusal(
            Diagnostic.error(Code.UNDEFINED, at, "unknown flag " + Fields.quote(word))
                .note("the flags are `encrypted` and `readonly`, joined by `:` with no spaces")
                .suggesting(word, WORDS));
      }
    }
    return new Flags(words.contains(ENCRYPTED), words.contains(READONLY));
  }

  /** Returns the flags as the CSV column spells them. */
  String text() {
    return (encrypted ? ENCRYPTED : "")
        + (encrypted && readonly ? ":" : "")
        + (readonly ? READONLY : "");
  }
}
