package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Tells a YAML comment such as {@code # if you change this} from an indented directive such as
 * {@code # if CONFIG_X}. A word is a name made of letters alone, not all of them capitals.
 */
final class Prose {
  private static final Set<String> PREFIXES = Set.of("(", "!", "~", "-", "+", "defined");

  private final List<Token> tokens;

  /** Takes what follows the directive's word on its line. */
  Prose(String rest) {
    int comment = rest.indexOf("/*");
    String text = comment < 0 ? rest : rest.substring(0, comment);
    Lexer lexer = new Lexer(SplicedText.fragment(text, Position.COMMAND_LINE), 0, text.length());
    tokens = new ArrayList<>();
    for (Token token = lexer.nextInLine();
        token.kind() != Token.Kind.END && !token.is("#") && tokens.size() < Budget.MAX_NESTING;
        token = lexer.nextInLine()) {
      tokens.add(token);
    }
  }

  /**
   * Tells whether this is prose after a directive's word.
   *
   * @param endsBranch the line is the last of a conditional's branch, as a real #error is
   */
  boolean follows(Directive directive, boolean endsBranch) {
    return switch (directive) {
      case IF -> hasWordFrom(0) && !isExpression();
      case ELIF -> hasPhrase() && !isExpression();
      case IFDEF, IFNDEF, ELIFDEF, ELIFNDEF, UNDEF -> isWord(1) || hasPhrase();
      case ELSE, ENDIF -> (isWord(0) && !is(0, "if")) || hasPhrase() || is(0, ":") || is(0, ",");
      case DEFINE -> isProseDefinition();
      case INCLUDE, INCLUDE_NEXT -> isProseInclude();
      case ERROR, WARNING -> !has(0, Token.Kind.STRING) && (!endsBranch || is(0, ":"));
      case LINE -> !has(0, Token.Kind.NUMBER) || (tokens.size() > 1 && !has(1, Token.Kind.STRING));
      case PRAGMA -> tokens.size() != 1;
    };
  }

  boolean startsWithWord() {
    return isWord(0);
  }

  private boolean isProseDefinition() {
    if (!has(0, Token.Kind.NAME)) {
      return true;
    }
    if (is(1, "(") && tokens.get(1).gap() == Token.Gap.NONE) {
      return false;
    }
    boolean punctuated = tokens.size() > 1 && tokens.get(1).gap() == Token.Gap.NONE;
    return hasPhrase()
        || (hasSmallLetter(0) && isWord(1))
        || (isWord(0) && (tokens.size() == 1 || punctuated));
  }

  private boolean isProseInclude() {
    if (is(0, "<")) {
      int close = 1;
      while (close < tokens.size() && !is(close, ">")) {
        close++;
      }
      return hasWordFrom(close);
    }
    if (has(0, Token.Kind.STRING)) {
      return hasWordFrom(1);
    }
    boolean macro = has(0, Token.Kind.NAME) && !hasSmallLetter(0);
    return !macro || (!is(1, "(") && hasWordFrom(1));
  }

  /** Tells whether operands and operators take turns. A macro's arguments may be anything. */
  private boolean isExpression() {
    boolean wantsOperand = true;
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.get(i++);
      if (!wantsOperand) {
        wantsOperand = !token.is(")");
        if (wantsOperand && !ExpressionParser.isInfix(token)) {
          return false;
        }
      } else if (!PREFIXES.contains(token.text())) {
        if (token.kind() == Token.Kind.PUNCTUATOR || token.kind() == Token.Kind.OTHER) {
          return false;
        }
        wantsOperand = false;
        i = token.kind() == Token.Kind.NAME && is(i, "(") ? afterParentheses(i) : i;
      }
    }
    return !wantsOperand || tokens.size() == Budget.MAX_NESTING;
  }

  private int afterParentheses(int open) {
    int depth = 0;
    int i = open;
    do {
      depth += is(i, "(") ? 1 : is(i, ")") ? -1 : 0;
      i++;
    } while (depth > 0 && i < tokens.size());
    return i;
  }

  /** Tells whether two words stand side by side. */
  private boolean hasPhrase() {
    for (int i = 0; i < tokens.size(); i++) {
      if (isWord(i) && isWord(i + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasWordFrom(int first) {
    for (int i = first; i < tokens.size(); i++) {
      if (isWord(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean isWord(int index) {
    if (!hasSmallLetter(index) || is(index, "defined")) {
      return false;
    }
    for (char c : tokens.get(index).text().toCharArray()) {
      if (!Character.isLetter(c)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSmallLetter(int index) {
    if (!has(index, Token.Kind.NAME)) {
      return false;
    }
    String name = tokens.get(index).text();
    return !name.equals(name.toUpperCase(Locale.ROOT));
  }

  private boolean has(int index, Token.Kind kind) {
    return index < tokens.size() && tokens.get(index).kind() == kind;
  }

  private boolean is(int index, String spelling) {
    return index < tokens.size() && tokens.get(index).is(spelling);
  }
}
