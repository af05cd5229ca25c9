package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Splits a stretch of text into tokens. Comments count as blanks. */
final class Lexer implements TokenSource {
  private static final String PUNCTUATORS = "!#%&()*+,-./:;<=>?[]^{|}~";
  private static final String BEFORE_EQUALS = "!%&*+-/<=>^|";
  private static final String DOUBLED = "#&+-<>|";

  private final SplicedText source;
  private final String text;
  private final char[] characters;
  private final int end;
  private int offset;
  private boolean lineStarted;

  Lexer(SplicedText source, int start, int end) {
    this.source = source;
    this.text = source.text();
    this.characters = source.characters();
    this.offset = start;
    this.end = end;
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x0b;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isNamePart(char c) {
    return (c >= 'A' && c <= 'Z')
        || c == '_'
        || (c >= 'a' && c <= 'z')
        || isDigit(c)
        || (c > 0x7f && Character.isLetter(c));
  }

  static boolean isNameParts(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isNamePart(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the next token, with a {@link Token.Kind#LINE_START} ahead of each line's first. */
  @Override
  public Token next() {
    Token token = lineStarted ? nextInLine() : Token.END;
    if (token.kind() != Token.Kind.END) {
      return token;
    }
    lineStarted = skipEmptyLines();
    return lineStarted ? mark(Token.Kind.LINE_START) : Token.END;
  }

  /** Returns a token without text at the current place. */
  Token mark(Token.Kind kind) {
    return new Token(kind, "", source, offset);
  }

  /** Returns the next token of this line, or {@link Token#END}. */
  Token nextInLine() {
    int before = offset;
    if (!skipBlanks()) {
      return Token.END;
    }
    int start = offset;
    Token.Kind kind = scanToken();
    Token.Gap gap = start > before ? Token.Gap.SPACE : Token.Gap.NONE;
    return new Token(kind, text.substring(start, offset), source, start, gap, false);
  }

  /** Returns the remaining tokens of this line. */
  List<Token> restOfLine() {
    List<Token> tokens = new ArrayList<>();
    for (Token token = nextInLine(); token.kind() != Token.Kind.END; token = nextInLine()) {
      Budget.checkLineLength(tokens.size(), token);
      tokens.add(token);
    }
    return tokens;
  }

  int offset() {
    return offset;
  }

  void moveTo(int other) {
    offset = other;
  }

  /** Returns the next character, or a line break at the end. */
  char peek() {
    return offset < end ? characters[offset] : '\n';
  }

  /** Moves to the next token, and tells whether there is one. */
  boolean skipEmptyLines() {
    while (!skipBlanks()) {
      if (offset >= end) {
        return false;
      }
      offset++;
    }
    return true;
  }

  /** Moves to the next token of this line, and tells whether there is one. */
  boolean skipBlanks() {
    while (true) {
      char c = peek();
      if (isBlank(c)) {
        offset++;
      } else if (c != '/' || !skipComment()) {
        return c != '\n';
      }
    }
  }

  /** Moves to the end of this line without making tokens. */
  void skipLine() {
    for (char c = peek(); c != '\n'; c = peek()) {
      if (c == '"' || c == '\'') {
        scanQuoted(c);
      } else if (c != '/' || !skipComment()) {
        offset++;
      }
    }
  }

  private char charAt(int index) {
    return index < end ? characters[index] : '\n';
  }

  private boolean skipComment() {
    char second = charAt(offset + 1);
    if (second == '/') {
      offset = Math.min(source.endOfLine(offset), end);
    } else if (second == '*') {
      int close = text.indexOf("*/", offset + 2);
      if (close < 0) {
        throw new Refusal(
            Code.SYNTAX, source.positionOf(offset), "`/*` starts a comment that is never closed");
      }
      offset = close + 2;
    }
    return second == '/' || second == '*';
  }

  private Token.Kind scanToken() {
    char c = peek();
    if (isDigit(c) || (c == '.' && isDigit(charAt(offset + 1)))) {
      scanNumber();
      return Token.Kind.NUMBER;
    }
    if (isNamePart(c)) {
      while (offset < end && isNamePart(characters[offset])) {
        offset++;
      }
      return Token.Kind.NAME;
    }
    if (c == '"' || c == '\'') {
      return scanQuoted(c);
    }
    offset += punctuatorLength(c, charAt(offset + 1), charAt(offset + 2));
    return PUNCTUATORS.indexOf(c) >= 0 ? Token.Kind.PUNCTUATOR : Token.Kind.OTHER;
  }

  private void scanNumber() {
    char last = peek();
    offset++;
    for (char c = peek(); continuesNumber(last, c); c = peek()) {
      last = c;
      offset++;
    }
  }

  private static boolean continuesNumber(char last, char c) {
    return isNamePart(c) || c == '.' || ((c == '+' || c == '-') && "eEpP".indexOf(last) >= 0);
  }

  /** Scans a literal. An apostrophe in prose has no partner, and takes the rest of its line. */
  private Token.Kind scanQuoted(char quote) {
    offset++;
    for (char c = peek(); c != '\n'; c = peek()) {
      offset += c == '\\' && charAt(offset + 1) != '\n' ? 2 : 1;
      if (c == quote) {
        return quote == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER;
      }
    }
    return Token.Kind.OTHER;
  }

  private static int punctuatorLength(char first, char second, char third) {
    if (first == second && DOUBLED.indexOf(first) >= 0) {
      return third == '=' && (first == '<' || first == '>') ? 3 : 2;
    }
    if (first == '.' && second == '.' && third == '.') {
      return 3;
    }
    boolean pair =
        (second == '=' && BEFORE_EQUALS.indexOf(first) >= 0) || (first == '-' && second == '>');
    return pair ? 2 : 1;
  }
}
