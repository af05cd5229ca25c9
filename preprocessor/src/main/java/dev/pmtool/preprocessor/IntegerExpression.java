package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import java.util.List;

/**
 * A size or an address, written as a C integer expression. A number may have {@code _} between its
 * digits, and end in one of the {@link Units}; with a unit it may be a decimal fraction. Unlike in
 * C, all values are signed 64-bit integers, and none wraps around.
 */
public final class IntegerExpression {
  /** Thrown for a name in an expression, so that the caller can suggest one that it knows. */
  public static final class UndefinedName extends RuntimeException {
    private final String name;

    UndefinedName(String name) {
      super(name, null, false, false);
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  private IntegerExpression() {}

  /**
   * Returns an expression's value.
   *
   * @param at where the text stands, to blame for any mistake in it
   * @throws Refusal if it is malformed, overflows or divides by zero
   * @throws UndefinedName if it holds a name
   */
  public static long evaluate(String text, Position at) {
    SplicedText source = SplicedText.fragment(text.replace('\n', ' '), at);
    List<Token> tokens = new Lexer(source, 0, source.length()).restOfLine();
    return ExpressionParser.size(tokens, new Token(Token.Kind.EMPTY, "", source, 0));
  }
}
