package dev.pmtool.formats.esp;

import dev.pmtool.model.text.Words;
import java.util.OptionalLong;

/** The grammar of a single CSV field, which flags on the command line share. */
public final class Fields {
  /** What stands for any number that is far too large for a table, so that sums cannot overflow. */
  private static final long HUGE = 1L << 40;

  private static final int LONGEST_QUOTE = 80;

  private Fields() {}

  /** Parses an integer as Python spells it: a sign, a base prefix, digits and single {@code _}. */
  public static OptionalLong integer(String text) {
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    int radix = radixAt(text, start);
    if (radix != 10) {
      start += text.startsWith("_", start + 2) ? 3 : 2;
    }
    long value = digits(text.substring(start), radix);
    boolean looksOctal = radix == 10 && value > 0 && text.charAt(start) == '0';
    return value < 0 || looksOctal
        ? OptionalLong.empty()
        : OptionalLong.of(negative ? -value : value);
  }

  /** Parses an integer that may end in {@code K} or {@code M}. */
  static OptionalLong amount(String text) {
    int unit = text.isEmpty() ? -1 : "kKmM".indexOf(text.charAt(text.length() - 1));
    if (unit < 0) {
      return integer(text);
    }
    OptionalLong number = integer(trim(text.substring(0, text.length() - 1)));
    return number.isEmpty() ? number : OptionalLong.of(number.getAsLong() << (unit < 2 ? 10 : 20));
  }

  private static int radixAt(String text, int start) {
    if (!text.startsWith("0", start) || text.length() < start + 2) {
      return 10;
    }
    return switch (text.charAt(start + 1)) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** Returns the value of digits, or -1 if the text is anything else. */
  private static long digits(String text, int radix) {
    long value = 0;
    boolean afterDigit = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int digit = c < 0x80 ? Character.digit(c, radix) : -1;
      if (digit >= 0) {
        value = Math.min(HUGE, value * radix + digit);
      } else if (c != '_' || !afterDigit) {
        return -1;
      }
      afterDigit = digit >= 0;
    }
    return afterDigit ? value : -1;
  }

  /** Strips white space, the no-break spaces of pasted text included. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085';
  }

  /** Returns a field in backquotes for a message, cut short if it is very long. */
  static String quote(String text) {
    return "`" + Words.shortened(text, LONGEST_QUOTE) + "`";
  }
}
