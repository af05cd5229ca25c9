package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;

/**
 * A preprocessing token.
 *
 * @param source with {@code offset}, where the user wrote it, or used the macro that made it
 * @param gap what separates it from the token before
 * @param painted it names a macro but was met inside that macro's expansion, so never expands
 */
record Token(Kind kind, String text, SplicedText source, int offset, Gap gap, boolean painted) {
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    CHARACTER,
    PUNCTUATOR,
    /** A stray character, or an unclosed quote with the rest of its line. */
    OTHER,
    /** A whole line that is a YAML comment. */
    COMMENT,
    /** Comes before the first token of a line, and has that token's position. */
    LINE_START,
    /** Stands where directives interrupt the text. */
    DIRECTIVES,
    /** Stands for an empty argument or expansion, and only carries a gap. */
    EMPTY,
    END
  }

  /** In order of width. */
  enum Gap {
    NONE,
    /** The edge of an expansion: a space is printed only if the tokens would otherwise merge. */
    SEAM,
    SPACE;

    Gap atLeast(Gap other) {
      return other.compareTo(this) > 0 ? other : this;
    }
  }

  static final Token END =
      new Token(Kind.END, "", SplicedText.fragment("", Position.COMMAND_LINE), 0);

  private static final int LONGEST_QUOTE = 60;

  Token(Kind kind, String text, SplicedText source, int offset) {
    this(kind, text, source, offset, Gap.NONE, false);
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  Position at() {
    return source.positionOf(offset);
  }

  /** Returns the text in backquotes for a message, cut short if it is long. */
  String quoted() {
    return "`" + Words.shortened(text, LONGEST_QUOTE) + "`";
  }

  Token withGap(Gap other) {
    return other == gap ? this : new Token(kind, text, source, offset, other, painted);
  }

  Token paint() {
    return new Token(kind, text, source, offset, gap, true);
  }

  /** Returns another token in this one's place. */
  Token replacedBy(Kind otherKind, String otherText) {
    return new Token(otherKind, otherText, source, offset, gap, false);
  }

  /** Returns this token as if it had been written where another was. */
  Token movedTo(Token place) {
    return new Token(kind, text, place.source, place.offset, gap, painted);
  }
}
