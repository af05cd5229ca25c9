package dev.pmtool.preprocessor;

import java.math.BigDecimal;

/**
 * The units that a size may end in: K, M or G in either case, alone or followed by {@code B} or
 * {@code iB}. All are powers of 1024. There is no {@code Mb}, which in a data sheet means megabits.
 */
public final class Units {
  private static final String PREFIXES = "KkMmGg";

  /** More than any size needs, and few enough to be quick. */
  private static final int MAX_DIGITS = 64;

  private Units() {}

  /** Returns the power of two that a unit stands for, or 0 if the text is no unit. */
  public static int shift(String unit) {
    int index = unit.isEmpty() ? -1 : PREFIXES.indexOf(unit.charAt(0));
    if (index < 0) {
      return 0;
    }
    String rest = unit.substring(1);
    return rest.isEmpty() || rest.equals("B") || rest.equals("iB") ? 10 * (index / 2 + 1) : 0;
  }

  /**
   * Returns the bytes in a decimal fraction with a unit, such as {@code 1.5M}.
   *
   * @throws NumberFormatException if the text is no such thing
   * @throws ArithmeticException if that is no whole number of bytes, or exceeds 63 bits
   */
  public static long fraction(String text) {
    int end = 0;
    while (end < text.length() && (Lexer.isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    int shift = shift(text.substring(end));
    if (shift == 0 || end > MAX_DIGITS) {
      throw new NumberFormatException(text);
    }
    return new BigDecimal(text.substring(0, end))
        .multiply(BigDecimal.valueOf(1L << shift))
        .longValueExact();
  }
}
