package dev.pmtool.model.text;

import java.util.List;

/** Spells addresses and sizes, the same in every locale. */
public final class Bytes {
  private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

  private Bytes() {}

  /** Returns lower-case hex, as in {@code 0xc000}. */
  public static String hex(long value) {
    return "0x" + Long.toHexString(value);
  }

  /** Returns the lower-case digits of an address, at least eight, so that addresses line up. */
  public static String paddedDigits(long value) {
    String digits = Long.toHexString(value);
    return "0".repeat(Math.max(0, 8 - digits.length())) + digits;
  }

  /** Returns a size for people, as in {@code 48 KiB}, cut off after one decimal place. */
  public static String human(long size) {
    int unit = size < 1024 ? 0 : (63 - Long.numberOfLeadingZeros(size)) / 10;
    if (unit == 0) {
      return size + " B";
    }
    long whole = size >> (10 * unit);
    long rest = size - (whole << (10 * unit));
    long tenths = (rest * 10) >>> (10 * unit); // The product may need the sign bit.
    return whole + (rest == 0 ? "" : "." + tenths) + " " + UNITS.get(unit);
  }

  /** Returns an exact size for a message, as in {@code 0xc000 bytes (48 KiB)}. */
  public static String amount(long size) {
    if (size < 10) {
      return Words.count(size, "byte");
    }
    if (size < 1024) {
      return size + " bytes (" + hex(size) + ")";
    }
    String rounded = human(size);
    return hex(size)
        + " bytes ("
        + (rounded.contains(".0") ? "just over " + rounded.replace(".0", "") : rounded)
        + ")";
  }

  /** Returns a half-open address range, as in {@code 0x0..0xc000}. */
  public static String range(long start, long end) {
    return hex(start) + ".." + hex(end);
  }
}
