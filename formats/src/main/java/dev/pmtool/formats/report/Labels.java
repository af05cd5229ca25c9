package dev.pmtool.formats.report;

/** The spelling that every form of the map shares. */
final class Labels {
  private Labels() {}

  /** Returns hex of at least eight digits, so that addresses line up. */
  static String address(long value) {
    String digits = Long.toHexString(value);
    return "0x" + "0".repeat(Math.max(0, 8 - digits.length())) + digits;
  }

  /** Returns a share that reads 0% only for nothing, and 100% only for all. */
  static String percent(long part, long whole) {
    if (part == 0 || part >= whole) {
      return part == 0 ? "0%" : "100%";
    }
    long percent = Math.min(99, (long) (100.0 * part / whole));
    return percent == 0 ? "<1%" : percent + "%";
  }

  /** Returns a user's text with a question mark for each control character. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) || characters[i] >= '\uFFFE') {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }
}
