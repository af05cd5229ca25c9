package dev.pmtool.formats.yaml;

import java.util.OptionalLong;

/** The integers of YAML 1.1: decimal, {@code 0x}, {@code 0b}, octal, and base 60 with colons. */
final class Integers {
  private static final int SEXAGESIMAL = 60;

  private Integers() {}

  /** Returns the value, if the text is an integer and fits a {@code long}. */
  static OptionalLong parse(String text) {
    boolean negative = text.startsWith("-");
    String digits = negative || text.startsWith("+") ? text.substring(1) : text;
    if (digits.isEmpty() || digits.charAt(0) < '0' || digits.charAt(0) > '9') {
      return OptionalLong.empty();
    }
    long magnitude = magnitude(digits);
    return magnitude < 0
        ? OptionalLong.empty()
        : OptionalLong.of(negative ? -magnitude : magnitude);
  }

  private static long magnitude(String digits) {
    if (digits.startsWith("0x")) {
      return inRadix(digits.substring(2), 16);
    }
    if (digits.startsWith("0b")) {
      return inRadix(digits.substring(2), 2);
    }
    if (digits.startsWith("0")) {
      return inRadix(digits, 8);
    }
    String[] places = digits.split(":", -1);
    long value = inRadix(places[0], 10);
    for (int i = 1; i < places.length && value >= 0; i++) {
      value = append(value, places[i].length() > 2 ? -1 : inRadix(places[i], 10), SEXAGESIMAL);
    }
    return value;
  }

  /** Returns -1 if there is no digit, a wrong one, or too many. */
  private static long inRadix(String digits, int radix) {
    String bare = digits.replace("_", "");
    long value = bare.isEmpty() ? -1 : 0;
    for (int i = 0; i < bare.length() && value >= 0; i++) {
      char c = bare.charAt(i);
      value = append(value, c > 'z' ? -1 : Character.digit(c, radix), radix);
    }
    return value;
  }

  private static long append(long value, long digit, int radix) {
    boolean valid = digit >= 0 && digit < radix && value <= (Long.MAX_VALUE - digit) / radix;
    return valid ? value * radix + digit : -1;
  }
}
