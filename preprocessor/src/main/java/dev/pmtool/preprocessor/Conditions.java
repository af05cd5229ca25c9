package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Decides #if, #ifdef and their family. */
final class Conditions {
  private final MacroTable macros;
  private final Headers headers;
  private final Budget budget;
  private final Messages messages;

  Conditions(MacroTable macros, Headers headers, Budget budget, Messages messages) {
    this.macros = macros;
    this.headers = headers;
    this.budget = budget;
    this.messages = messages;
  }

  /** Tells whether the branch that a line starts is taken, if none before it was. */
  boolean holds(Segment.Control line, Headers.Found file) {
    return switch (line.directive()) {
      case IF, ELIF -> evaluate(line, file);
      case IFDEF, ELIFDEF -> macros.isDefined(macroName(line));
      case IFNDEF, ELIFNDEF -> !macros.isDefined(macroName(line));
      default -> true;
    };
  }

  /** Returns the name that follows a directive's word. */
  static String macroName(Segment.Control line) {
    Token name = line.lexer().nextInLine();
    if (!Macro.isValidName(name)) {
      throw new Refusal(
          Code.SYNTAX, line.at(), line.directive().quoted() + " needs a macro's name");
    }
    return name.text();
  }

  private boolean evaluate(Segment.Control line, Headers.Found file) {
    budget.startExpansion();
    List<Token> written = line.lexer().restOfLine();
    warnOfComparisonWithY(written, line.directive());
    Expander in = new Expander(written, macros, budget);
    List<Token> tokens = new ArrayList<>();
    for (Token token = in.next(); token.kind() != Token.Kind.END; token = in.next()) {
      tokens.add(
          switch (token.text()) {
            case "defined" -> truth(token, isDefined(in, token));
            case "__has_include" -> truth(token, hasInclude(in, token, file, false));
            case "__has_include_next" -> truth(token, hasInclude(in, token, file, true));
            default -> token;
          });
    }
    return ExpressionParser.condition(tokens, line.hash());
  }

  /**
   * Kconfig turns {@code y} into 1, so {@code CONFIG_X == y} says the opposite of what it seems.
   */
  private void warnOfComparisonWithY(List<Token> tokens, Directive directive) {
    for (int i = 1; i + 1 < tokens.size(); i++) {
      Token operator = tokens.get(i);
      Token y = tokens.get(tokens.get(i + 1).is("y") ? i + 1 : i - 1);
      Token symbol = tokens.get(tokens.get(i + 1).is("y") ? i - 1 : i + 1);
      if ((operator.is("==") || operator.is("!=")) && y.is("y") && !macros.isDefined("y")) {
        String name = symbol.kind() == Token.Kind.NAME ? symbol.text() : "CONFIG_X";
        String meant =
            (directive == Directive.IF ? "#if " : "#elif ") + (operator.is("!=") ? "!" : "") + name;
        messages.report(
            Diagnostic.warning(
                    Code.ASSUMED,
                    y.at(),
                    "`y` is no macro and counts as 0, so this comparison is "
                        + operator.is("!=")
                        + " when `"
                        + name
                        + "` is set")
                .hint("Kconfig defines an enabled symbol as 1; write `" + meant + "`"));
      }
    }
  }

  private boolean isDefined(Expander in, Token operator) {
    Token first = in.nextUnexpanded();
    Token name = first.is("(") ? in.nextUnexpanded() : first;
    if (name.kind() != Token.Kind.NAME || (first.is("(") && !in.nextUnexpanded().is(")"))) {
      throw new Refusal(
          Code.SYNTAX, operator.at(), "`defined` needs one macro's name, as in `defined(NAME)`");
    }
    return macros.isDefined(name.text());
  }

  private boolean hasInclude(Expander in, Token operator, Headers.Found file, boolean next) {
    if (in.next().is("(")) {
      HeaderName header = HeaderName.read(in, operator);
      if (in.next().is(")")) {
        return headers.exists(header, file, next);
      }
    }
    throw new Refusal(
        Code.SYNTAX, operator.at(), operator.quoted() + " needs a header's name in parentheses");
  }

  private static Token truth(Token place, boolean value) {
    return place.replacedBy(Token.Kind.NUMBER, value ? "1" : "0");
  }
}
