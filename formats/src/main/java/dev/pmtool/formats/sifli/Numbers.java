package dev.pmtool.formats.sifli;

import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * Offsets and sizes as a version 3 table and the options spell them: {@code 4096}, {@code 0x1000},
 * {@code 4 KB}.
 */
public final class Numbers {
  /** Far beyond any memory, and small enough that a base, an offset and a size can be added. */
  private static final long LIMIT = 1L << 60;

  private static final String UNITS = "KMG";

  private Numbers() {}

  /**
   * Returns the number of a YAML integer or string.
   *
   * @param what the key, for the message
   * @throws Refusal if it is none
   */
  public static long read(Node node, String what) {
    String text = node instanceof Scalar scalar ? scalar.text().strip() : "";
    if (hasLeadingZero(text)) {
      throw node.mismatch(what, "written without a leading zero, which could mean octal");
    }
    long number =
        node instanceof Scalar && node.toValue() instanceof Value.Int integer
            ? integer.value()
            : parse(text).orElse(-1);
    if (number < 0 || number >= LIMIT) {
      throw node.mismatch(what, "a number such as 4096, 0x1000 or 4KB, from 0 and below 2^60");
    }
    return number;
  }

  /** Returns the number that a string spells, if it does. */
  public static OptionalLong parse(String written) {
    String text = written.strip().toUpperCase(Locale.ROOT);
    if (text.startsWith("0X")) {
      return scaled(text.substring(2), 16, 0);
    }
    if (hasLeadingZero(text)) {
      return OptionalLong.empty();
    }
    int last = text.length() - (text.endsWith("B") ? 2 : 1);
    int power = last < 0 ? 0 : UNITS.indexOf(text.charAt(last)) + 1;
    return scaled(power == 0 ? text : text.substring(0, last).strip(), 10, 10 * power);
  }

  /** Tells whether a number begins like {@code 010}, which YAML reads as eight. */
  public static boolean hasLeadingZero(String text) {
    int first = text.startsWith("+") || text.startsWith("-") ? 1 : 0;
    return text.length() > first + 1
        && text.charAt(first) == '0'
        && "0123456789_".indexOf(text.charAt(first + 1)) >= 0;
  }

  private static OptionalLong scaled(String digits, int radix, int shift) {
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) > 'Z' ? -1 : Character.digit(digits.charAt(i), radix);
      if (digit < 0 || value > ((LIMIT >> shift) - 1 - digit) / radix) {
        return OptionalLong.empty();
      }
      value = value * radix + digit;
    }
    return digits.isEmpty() ? OptionalLong.empty() : OptionalLong.of(value << shift);
  }
}
