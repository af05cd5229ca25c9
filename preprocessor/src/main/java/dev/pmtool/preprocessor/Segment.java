package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import org.jspecify.annotations.Nullable;

/** A stretch of a file: one directive, one YAML comment, or all the text between such lines. */
sealed interface Segment {
  /** Lines whose macros are expanded. */
  record Text(int start, int end) implements Segment {}

  /**
   * A line that starts with {@code #} and is passed on as it is.
   *
   * @param resembles the directive whose word it starts with, if any
   */
  record Comment(int start, int end, @Nullable Directive resembles) implements Segment {}

  /** A well-named {@code #define}. */
  record Definition(Macro macro) implements Segment {}

  /**
   * Any other directive.
   *
   * @param start the offset of the {@code #}
   * @param operands the offset after the directive's word
   */
  record Control(Directive directive, SplicedText source, int start, int operands, int end)
      implements Segment {

    Lexer lexer() {
      return new Lexer(source, operands, end);
    }

    /** Returns the {@code #}, to blame for the line's mistakes. */
    Token hash() {
      return new Token(Token.Kind.PUNCTUATOR, "#", source, start);
    }

    Position at() {
      return source.positionOf(start);
    }
  }
}
