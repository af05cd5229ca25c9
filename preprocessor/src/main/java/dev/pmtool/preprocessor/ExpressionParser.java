package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import java.util.List;

/** Evaluates a C integer expression as it parses it, by precedence climbing. */
final class ExpressionParser {
  private final List<Token> tokens;
  private final Token whole;
  private final Arithmetic arithmetic;
  private int next;
  private int depth;

  private ExpressionParser(List<Token> tokens, Token whole, Arithmetic arithmetic) {
    this.tokens = tokens;
    this.whole = whole;
    this.arithmetic = arithmetic;
  }

  /** Evaluates the expression of an #if, in which a name is 0. */
  static boolean condition(List<Token> tokens, Token whole) {
    return new ExpressionParser(tokens, whole, Arithmetic.WRAPPING).evaluate().isTrue();
  }

  /** Evaluates an {@link IntegerExpression}. */
  static long size(List<Token> tokens, Token whole) {
    return new ExpressionParser(tokens, whole, Arithmetic.EXACT).evaluate().bits();
  }

  /** Tells whether a token may stand between two operands. */
  static boolean isInfix(Token token) {
    return precedence(token) > 0 || token.is("?") || token.is(":");
  }

  private static int precedence(Token token) {
    return Precedence.of(token.text());
  }

  private Operand evaluate() {
    Operand value = sequence(true);
    if (next < tokens.size()) {
      throw expected("an operator");
    }
    return value;
  }

  /**
   * Parses operands joined by commas. A size has none, or {@code 16,384} would be 384.
   *
   * @param live false in an operand that short-circuiting skips, where nothing can go wrong
   */
  private Operand sequence(boolean live) {
    Operand value = conditional(live);
    while (arithmetic == Arithmetic.WRAPPING && accept(",")) {
      value = conditional(live);
    }
    return value;
  }

  private Operand conditional(boolean live) {
    Operand test = binary(1, live);
    if (!accept("?")) {
      return test;
    }
    descend();
    Operand yes = sequence(live && test.isTrue());
    require(":");
    Operand no = conditional(live && !test.isTrue());
    depth--;
    return new Operand((test.isTrue() ? yes : no).bits(), yes.unsigned() || no.unsigned());
  }

  private Operand binary(int weakest, boolean live) {
    Operand left = unary(live);
    while (precedence(peek()) >= weakest) {
      Token operator = tokens.get(next++);
      boolean decided = operator.is(left.isTrue() ? "||" : "&&");
      Operand right = binary(precedence(operator) + 1, live && !decided);
      try {
        left = arithmetic.binary(operator.text(), left, right);
      } catch (ArithmeticException e) {
        refuseIf(live, operator, right);
      }
    }
    return left;
  }

  private Operand unary(boolean live) {
    Token token = peek();
    if (!(accept("(") || accept("-") || accept("+") || accept("~") || accept("!"))) {
      return primary();
    }
    descend();
    Operand value = token.is("(") ? sequence(live) : unary(live);
    depth--;
    if (token.is("(")) {
      require(")");
      return value;
    }
    try {
      return arithmetic.unary(token.text(), value);
    } catch (ArithmeticException e) {
      refuseIf(live, token, value);
      return value;
    }
  }

  private Operand primary() {
    Token token = peek();
    Token.Kind kind = token.kind();
    if (kind != Token.Kind.NUMBER && kind != Token.Kind.CHARACTER && kind != Token.Kind.NAME) {
      throw expected("a number");
    }
    next++;
    boolean size = arithmetic == Arithmetic.EXACT;
    if (kind == Token.Kind.CHARACTER) {
      return Literals.character(token);
    }
    if (kind == Token.Kind.NUMBER) {
      String unit = size && Units.shift(peek().text()) > 0 ? tokens.get(next++).text() : "";
      return Literals.number(token.replacedBy(kind, token.text() + unit), arithmetic);
    }
    if (size) {
      throw new IntegerExpression.UndefinedName(token.text());
    }
    if (peek().is("(")) {
      throw new Refusal(
          Code.UNDEFINED, token.at(), token.quoted() + " is called, but no such macro is defined");
    }
    return Operand.signed(0);
  }

  private static void refuseIf(boolean live, Token operator, Operand right) {
    if (!live) {
      return;
    }
    String problem = "the result of " + operator.quoted() + " overflows 64 bits";
    if (right.bits() == 0) {
      problem = "division by zero";
    } else if (right.bits() < 0 && (operator.is("<<") || operator.is(">>"))) {
      problem = operator.quoted() + " shifts by a negative count";
    }
    throw new Refusal(Code.BAD_VALUE, operator.at(), problem);
  }

  private void descend() {
    if (++depth > Budget.MAX_NESTING) {
      throw Budget.exceeded(whole.at(), "the expression is nested", Budget.MAX_NESTING, "levels");
    }
  }

  private Token peek() {
    return MacroBody.tokenAt(tokens, next);
  }

  private boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    next += found ? 1 : 0;
    return found;
  }

  private void require(String spelling) {
    if (!accept(spelling)) {
      throw expected("`" + spelling + "`");
    }
  }

  private Refusal expected(String what) {
    if (next < tokens.size()) {
      return new Refusal(
          Code.SYNTAX,
          peek().at(),
          "expected " + what + " in the expression, but found " + peek().quoted());
    }
    return tokens.isEmpty()
        ? new Refusal(Code.SYNTAX, whole.at(), "the expression is empty")
        : new Refusal(
            Code.SYNTAX,
            tokens.get(next - 1).at(),
            "expected "
                + what
                + " after "
                + tokens.get(next - 1).quoted()
                + ", but the expression ends");
  }
}
