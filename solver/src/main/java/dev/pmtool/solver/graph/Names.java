package dev.pmtool.solver.graph;

import java.util.Collection;

/** Spells lists of partitions for messages. */
public final class Names {
  private static final int MOST_SHOWN = 8;

  private Names() {}

  /** Returns the names in backquotes, as in "`a`, `b` and `c`"; a long list is cut short. */
  public static String quoted(Collection<String> names) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    for (String name : names) {
      if (shown == MOST_SHOWN) {
        return text + " and " + (names.size() - shown) + " more";
      }
      if (shown > 0) {
        text.append(shown == names.size() - 1 ? " and " : ", ");
      }
      text.append('`').append(name).append('`');
      shown++;
    }
    return text.toString();
  }
}
