package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Precedence;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Works out the numbers in cells. Arithmetic has C's operators but is exact, as Zephyr's is, so a
 * result that is too wide is seen and never wraps.
 */
final class ExpressionParser {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_BITS = 256;

  /** Each comes before any other that it starts with. */
  private static final List<String> OPERATORS =
      List.of(
          "||", "&&", "==", "!=", "<<", ">>", "<=", ">=", "|", "^", "&", "<", ">", "+", "-", "*",
          "/", "%");

  private final Scanner scanner;
  private final Faults faults;
  private @Nullable Diagnostic unknownName;
  private int depth;

  ExpressionParser(Scanner scanner, Faults faults) {
    this.scanner = scanner;
    this.faults = faults;
  }

  static Diagnostic undefinedMacro(String name, Position at) {
    return Diagnostic.error(Code.UNDEFINED, at, "no macro defines `" + name + "`")
        .hint("include the header that defines it, or give it with -D");
  }

  boolean isAtOperand() {
    char next = scanner.peek();
    return next == '(' || next == '\'' || Scanner.isDigit(next) || Scanner.isLetter(next);
  }

  /** Parses a literal or a bracketed expression. Its value is void if it has an unknown name. */
  BigInteger operand() {
    unknownName = null;
    return primary();
  }

  /** Returns the error for the first name in the last operand that no macro defines, if any. */
  @Nullable Diagnostic unknownName() {
    return unknownName;
  }

  /** Skips a bracketed list of arguments, if one is next. */
  void skipArguments() {
    int open = scanner.accept("(") ? 1 : 0;
    while (open > 0) {
      char next = scanner.peek();
      if (next == Scanner.END) {
        throw scanner.unexpected("`)`");
      }
      if (next == '"' || next == '\'') {
        scanner.quoted();
      } else {
        scanner.accept(String.valueOf(next));
        open += next == '(' ? 1 : next == ')' ? -1 : 0;
      }
    }
  }

  private BigInteger conditional() {
    BigInteger condition = binary(1);
    if (!scanner.accept("?")) {
      return condition;
    }
    descend();
    BigInteger ifTrue = conditional();
    scanner.expect(":");
    BigInteger ifFalse = conditional();
    depth--;
    return condition.signum() != 0 ? ifTrue : ifFalse;
  }

  private BigInteger binary(int leastPrecedence) {
    BigInteger left = unary();
    for (String next = operator(); Precedence.of(next) >= leastPrecedence; next = operator()) {
      Position at = scanner.position();
      scanner.expect(next);
      BigInteger right = binary(Precedence.of(next) + 1);
      left = unknownName == null ? checked(next, left, right, at) : BigInteger.ZERO;
    }
    return left;
  }

  private String operator() {
    for (String operator : OPERATORS) {
      if (scanner.isAt(operator)) {
        return operator;
      }
    }
    return "";
  }

  private BigInteger checked(String operator, BigInteger left, BigInteger right, Position at) {
    if ((operator.equals("/") || operator.equals("%")) && right.signum() == 0) {
      return fault(at, "division by zero");
    }
    boolean shift = operator.equals("<<") || operator.equals(">>");
    if (shift && (right.signum() < 0 || right.compareTo(BigInteger.valueOf(MAX_BITS)) > 0)) {
      return fault(at, "cannot shift by " + right + " bits");
    }
    BigInteger result = apply(operator, left, right);
    return result.bitLength() <= MAX_BITS
        ? result
        : fault(at, "a result is wider than the limit of " + MAX_BITS + " bits");
  }

  private static BigInteger apply(String operator, BigInteger left, BigInteger right) {
    return switch (operator) {
      case "||" -> truth(left.signum() != 0 || right.signum() != 0);
      case "&&" -> truth(left.signum() != 0 && right.signum() != 0);
      case "|" -> left.or(right);
      case "^" -> left.xor(right);
      case "&" -> left.and(right);
      case "==" -> truth(left.equals(right));
      case "!=" -> truth(!left.equals(right));
      case "<" -> truth(left.compareTo(right) < 0);
      case ">" -> truth(left.compareTo(right) > 0);
      case "<=" -> truth(left.compareTo(right) <= 0);
      case ">=" -> truth(left.compareTo(right) >= 0);
      case "<<" -> left.shiftLeft(right.intValue());
      case ">>" -> left.shiftRight(right.intValue());
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      case "/" -> left.divide(right);
      case "%" -> left.remainder(right);
      default -> throw new IllegalArgumentException(operator);
    };
  }

  private BigInteger unary() {
    descend();
    BigInteger value;
    if (scanner.accept("-")) {
      value = unary().negate();
    } else if (scanner.accept("~")) {
      value = unary().not();
    } else if (scanner.accept("!")) {
      value = truth(unary().signum() == 0);
    } else {
      value = scanner.accept("+") ? unary() : primary();
    }
    depth--;
    return value;
  }

  private BigInteger primary() {
    if (!isAtOperand()) {
      throw scanner.unexpected("a number");
    }
    if (scanner.accept("(")) {
      BigInteger value = conditional();
      scanner.expect(")");
      return value;
    }
    Position at = scanner.position();
    if (scanner.isAt("'")) {
      byte[] bytes = scanner.quoted();
      return bytes.length == 1
          ? BigInteger.valueOf(Byte.toUnsignedInt(bytes[0]))
          : fault(at, "a character literal must be exactly one byte");
    }
    String word = scanner.word();
    if (Scanner.isDigit(word.charAt(0))) {
      return literal(word, at);
    }
    // Files that only list partitions count on the board to have included mem.h.
    if ((word.equals("DT_SIZE_K") || word.equals("DT_SIZE_M")) && scanner.isAt("(")) {
      descend();
      BigInteger units = primary();
      depth--;
      return units.shiftLeft(word.endsWith("K") ? 10 : 20);
    }
    if (unknownName == null) {
      unknownName = undefinedMacro(word, at);
    }
    skipArguments();
    return BigInteger.ZERO;
  }

  private BigInteger literal(String word, Position at) {
    String digits = word.toLowerCase(Locale.ROOT);
    for (String suffix : List.of("l", "l", "u")) {
      digits = digits.endsWith(suffix) ? digits.substring(0, digits.length() - 1) : digits;
    }
    try {
      return digits.startsWith("0x")
          ? new BigInteger(digits.substring(2), 16)
          : new BigInteger(digits, digits.startsWith("0") ? 8 : 10);
    } catch (NumberFormatException e) {
      return fault(at, "`" + word + "` is not a decimal, hex or octal number");
    }
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      String message = "the expression nests deeper than the limit of " + MAX_DEPTH;
      throw new Refusal(Code.LIMIT, scanner.position(), message);
    }
  }

  /** Reports an error, and returns a value that causes no further one. */
  private BigInteger fault(Position at, String message) {
    faults.report(Diagnostic.error(Code.BAD_VALUE, at, message));
    return BigInteger.ONE;
  }

  private static BigInteger truth(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }
}
