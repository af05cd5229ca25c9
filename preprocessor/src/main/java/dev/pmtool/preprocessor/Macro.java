package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code #define}. Most are never used, so all but the name is read only when it is needed. */
final class Macro {
  private final Token name;
  private final int end;

  /** Weak, since the tokens of a huge header's bodies need not all fit in memory at once. */
  private @Nullable WeakReference<MacroBody> parsed;

  /** Takes the name in the directive, and the offset at which the directive ends. */
  Macro(Token name, int end) {
    this.name = name;
    this.end = end;
  }

  static boolean isValidName(Token name) {
    return name.kind() == Token.Kind.NAME && !name.is("defined");
  }

  Token name() {
    return name;
  }

  Position definedAt() {
    Position at = name.at();
    return new Position(at.file(), at.line(), 0);
  }

  /** Returns the definition's length in characters. */
  int length() {
    return end - name.offset();
  }

  /** Returns the parameters and replacement, or refuses them if they are malformed. */
  MacroBody body() {
    MacroBody body = parsed == null ? null : parsed.get();
    if (body == null) {
      body = MacroBody.parse(name, tokens());
      parsed = new WeakReference<>(body);
    }
    return body;
  }

  /** Tells whether two definitions differ in no more than the width of their blanks. */
  boolean isSameAs(Macro other) {
    boolean sameText =
        length() == other.length()
            && name.source()
                .text()
                .regionMatches(
                    name.offset(), other.name.source().text(), other.name.offset(), length());
    return sameText || body().isSameAs(other.body());
  }

  private List<Token> tokens() {
    return new Lexer(name.source(), name.offset() + name.text().length(), end).restOfLine();
  }
}
