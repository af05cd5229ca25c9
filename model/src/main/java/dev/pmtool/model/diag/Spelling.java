package dev.pmtool.model.diag;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 3;
  private static final int SHORTEST_SLIP = 4;
  private static final int LONGEST_NAME = 200;

  private Spelling() {}

  /** Returns the nearest other name within a few edits, ignoring case; of equals, the least. */
  public static Optional<String> closest(String given, Collection<String> known) {
    if (given.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String wanted = given.toLowerCase(Locale.ROOT);
    int least = Math.min(MOST_EDITS, given.length() / 3) + 1;
    String best = null;
    for (String name : new TreeSet<>(known)) {
      if (!name.equals(given) && Math.abs(name.length() - given.length()) < least) {
        int edits = edits(wanted, name.toLowerCase(Locale.ROOT));
        if (edits < least) {
          least = edits;
          best = name;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Returns a name that is one slip of the finger away, for use where an unknown name may well be
   * meant. Short names, and names that differ in a digit, are too often alike on purpose.
   */
  public static Optional<String> slipFrom(String given, Collection<String> known) {
    if (given.length() < SHORTEST_SLIP || given.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    for (String name : known) {
      if (Math.abs(name.length() - given.length()) <= 1
          && edits(given, name) == 1
          && !withoutDigits(given).equals(withoutDigits(name))) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private static String withoutDigits(String name) {
    StringBuilder rest = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (!Character.isDigit(name.charAt(i))) {
        rest.append(name.charAt(i));
      }
    }
    return rest.toString();
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
