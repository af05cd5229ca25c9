package dev.pmtool.formats.sifli;

import dev.pmtool.model.text.Bytes;
import java.util.Locale;

/** How numbers and comments are spelled in the generated C. */
public final class CText {
  /** The most that the flash table and the download tools can hold. */
  public static final long MAX_WORD = 0xFFFF_FFFFL;

  private CText() {}

  /** Returns {@code 0x} and at least eight upper-case digits. */
  public static String hex(long value) {
    return "0x" + Bytes.paddedDigits(value).toUpperCase(Locale.ROOT);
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
