package dev.pmtool.formats.sifli;

import java.util.Locale;

/** How numbers and names are spelled in the generated C. */
final class CText {
  /** The most that the flash table and the download tools can hold. */
  static final long MAX_WORD = 0xFFFF_FFFFL;

  private CText() {}

  /** Returns {@code 0x} and at least eight upper-case digits. */
  static String hex(long value) {
    String digits = Long.toHexString(value).toUpperCase(Locale.ROOT);
    return "0x" + "0".repeat(Math.max(0, 8 - digits.length())) + digits;
  }

  static boolean isIdentifier(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = c == '_' || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
      if (!letter && (i == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns text on one line that cannot end its comment, or start another. */
  static String comment(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] < ' ' || characters[i] > '~' || characters[i] == '*') {
        characters[i] = '_';
      }
    }
    return "/* " + new String(characters) + " */";
  }
}
