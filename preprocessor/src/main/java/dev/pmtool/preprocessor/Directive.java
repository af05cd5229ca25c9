package dev.pmtool.preprocessor;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a line that starts with {@code #} can ask for. */
enum Directive {
  IF,
  IFDEF,
  IFNDEF,
  ELIF,
  ELIFDEF,
  ELIFNDEF,
  ELSE,
  ENDIF,
  DEFINE,
  UNDEF,
  INCLUDE,
  INCLUDE_NEXT,
  ERROR,
  WARNING,
  LINE,
  PRAGMA;

  private static final Map<String, Directive> BY_WORD = new HashMap<>();

  static {
    for (Directive directive : values()) {
      BY_WORD.put(directive.name().toLowerCase(Locale.ROOT), directive);
    }
  }

  static @Nullable Directive named(String word) {
    return BY_WORD.get(word);
  }

  static Set<String> words() {
    return BY_WORD.keySet();
  }

  boolean opensConditional() {
    return this == IF || this == IFDEF || this == IFNDEF;
  }

  /** Tells whether this ends one branch of a conditional and starts another. */
  boolean startsAlternative() {
    return this == ELIF || this == ELIFDEF || this == ELIFNDEF || this == ELSE;
  }

  boolean endsBranch() {
    return startsAlternative() || this == ENDIF;
  }

  /** Returns the directive as messages spell it. */
  String quoted() {
    return "`#" + name().toLowerCase(Locale.ROOT) + "`";
  }
}
