package dev.pmtool.preprocessor;

/** How tightly C's binary operators bind, in directives and in devicetree cells alike. */
public final class Precedence {
  private Precedence() {}

  /** Returns 1 for the weakest operator and more for others; 0 for a text that is none. */
  public static int of(String operator) {
    return switch (operator) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "==", "!=" -> 6;
      case "<", ">", "<=", ">=" -> 7;
      case "<<", ">>" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      default -> 0;
    };
  }
}
