package dev.pmtool.report.findings;

import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table of plain text whose columns line up. */
final class Columns {
  /** A longer cell pushes its own row aside, rather than widening every row. */
  private static final int WIDEST = 48;

  private final List<List<String>> rows = new ArrayList<>();

  Columns(String... headings) {
    add(headings);
  }

  void add(String... cells) {
    rows.add(Arrays.stream(cells).map(Words::printable).toList());
  }

  /** Returns the table and a blank line, or nothing if it has only headings. */
  String text() {
    if (rows.size() == 1) {
      return "";
    }
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST, row.get(i).length())));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.append('\n').toString();
  }
}
