package dev.pmtool.model.text;

/** Names as C has them: ASCII letters, digits and {@code _}. Devicetree labels are the same. */
public final class CNames {
  private CNames() {}

  public static boolean isWordCharacter(char c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  /** Tells whether a text can be part of a name. The empty text cannot. */
  public static boolean isWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isWordCharacter(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Tells whether a text is a whole name, which is a word that starts with no digit. */
  public static boolean isIdentifier(String text) {
    return isWord(text) && !Character.isDigit(text.charAt(0));
  }

  /** Returns a text with {@code _} for each character that no name may hold. */
  public static String asWord(String text) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      word.append(isWordCharacter(text.charAt(i)) ? text.charAt(i) : '_');
    }
    return word.toString();
  }

  /** Returns a text as a word, behind a {@code _} if it would be no name without. */
  public static String asIdentifier(String text) {
    String word = asWord(text);
    return isIdentifier(word) ? word : "_" + word;
  }
}
