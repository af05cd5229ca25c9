package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.util.Locale;
import java.util.Set;

/** The values of C's integer and character constants. */
final class Literals {
  private static final Set<String> SUFFIXES = Set.of("", "u", "l", "ul", "lu", "ll", "ull", "llu");
  private static final String ESCAPES = "abefnrtv";
  private static final String ESCAPED = "\007\b\033\f\n\r\t\013";

  private Literals() {}

  /** Returns text as it is written between the quotes of a C string. */
  static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }

  /** Reads a number. Underscores and units are allowed only where arithmetic is exact. */
  static Operand number(Token token, Arithmetic arithmetic) {
    boolean size = arithmetic == Arithmetic.EXACT;
    String text = size ? token.text().replace("_", "") : token.text();
    if (size && text.indexOf('.') >= 0) {
      return fraction(token, text);
    }
    int radix = radix(text);
    int start = radix == 16 || radix == 2 ? 2 : 0;
    int end = endOfDigits(text, start, text.length(), radix);
    String suffix = text.substring(end);
    int shift = size ? Units.shift(suffix) : 0;
    String type = suffix.toLowerCase(Locale.ROOT);
    if (end == start || (shift == 0 && !SUFFIXES.contains(type))) {
      throw notANumber(token, radix, suffix, size);
    }
    try {
      long bits = Long.parseUnsignedLong(text, start, end, radix);
      if (!size) {
        return new Operand(bits, bits < 0 || type.contains("u"));
      }
      if (Long.numberOfLeadingZeros(bits) > shift) {
        return Operand.signed(bits << shift);
      }
    } catch (NumberFormatException e) {
      throw tooLarge(token);
    }
    throw tooLarge(token);
  }

  private static Operand fraction(Token token, String text) {
    try {
      return Operand.signed(Units.fraction(text));
    } catch (NumberFormatException e) {
      throw notANumber(token, 10, "", true);
    } catch (ArithmeticException e) {
      throw new Refusal(
          Code.BAD_VALUE,
          token.at(),
          token.quoted() + " is not a whole number of bytes in 64 bits");
    }
  }

  /** Reads a constant of one ASCII character or one escape. */
  static Operand character(Token token) {
    String text = token.text();
    int last = text.length() - 1;
    char first = text.charAt(1);
    if (last == 2 && first < 0x80) {
      return Operand.signed(first);
    }
    if (first == '\\') {
      char escape = text.charAt(2);
      int radix = escape == 'x' ? 16 : 8;
      int start = escape == 'x' ? 3 : 2;
      if (last > start && last <= 5 && endOfDigits(text, start, last, radix) == last) {
        return Operand.signed((byte) Integer.parseInt(text, start, last, radix));
      }
      if (last == 3) {
        int known = ESCAPES.indexOf(escape);
        return Operand.signed(known < 0 ? escape : ESCAPED.charAt(known));
      }
    }
    throw new Refusal(Code.SYNTAX, token.at(), token.quoted() + " is not one ASCII character");
  }

  private static int radix(String text) {
    if (text.length() < 2 || text.charAt(0) != '0') {
      return 10;
    }
    return switch (text.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'b', 'B' -> 2;
      default -> 8;
    };
  }

  private static int endOfDigits(String text, int start, int limit, int radix) {
    int end = start;
    while (end < limit
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static Refusal notANumber(Token token, int radix, String suffix, boolean size) {
    Diagnostic error =
        Diagnostic.error(Code.BAD_VALUE, token.at(), token.quoted() + " is not an integer");
    if (radix == 8 && Lexer.isDigit(suffix.charAt(0))) {
      error = error.hint("a leading 0 makes a number octal");
    } else if (suffix.startsWith("+") || suffix.startsWith("-")) {
      error = error.hint("put a space before the `" + suffix.charAt(0) + "`");
    } else if (size) {
      error =
          error.hint(
              "write bytes as in 4096 or 0x1000, or with a unit as in 4K, 4KB, 4KiB or 1.5M");
    }
    return new Refusal(error);
  }

  private static Refusal tooLarge(Token token) {
    return new Refusal(
        Code.BAD_VALUE, token.at(), token.quoted() + " is too large for a 64-bit integer");
  }
}
