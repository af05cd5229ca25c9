package dev.pmtool.model.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The small pieces of wording that messages and reports share, the same in every locale. */
public final class Words {
  private static final int MOST_LISTED = 8;

  private Words() {}

  /** Returns a constant's name in lower case. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns a number with a noun whose plural ends in s, as in {@code 2 cells}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns one or more names, each in backquotes, with commas between them. */
  public static String quoted(Collection<String> names) {
    return "`" + String.join("`, `", names) + "`";
  }

  /** Returns names as a sentence has them, "`a`, `b` and `c`"; a long list is cut short. */
  public static String listed(Collection<String> names) {
    List<String> all = List.copyOf(names);
    if (all.size() <= 1) {
      return all.isEmpty() ? "" : quoted(all);
    }
    int last = all.size() - 1;
    return all.size() > MOST_LISTED
        ? quoted(all.subList(0, MOST_LISTED)) + " and " + (all.size() - MOST_LISTED) + " more"
        : quoted(all.subList(0, last)) + " and `" + all.get(last) + "`";
  }

  /** Returns a text whole, or else its first characters and three dots. */
  public static String shortened(String text, int longest) {
    return text.length() > longest ? text.substring(0, longest) + "..." : text;
  }

  /**
   * Returns a user's text with a question mark for each character that could break a line, steer a
   * terminal or make XML malformed.
   */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) || characters[i] >= '\uFFFE') {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }
}
