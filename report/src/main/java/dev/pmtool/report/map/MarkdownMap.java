package dev.pmtool.report.map;

import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes maps as Markdown, a table for each region. */
public final class MarkdownMap {
  /** What could start markup. An underscore inside a word cannot. */
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\`*\\[\\]<>|&~#$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

  private MarkdownMap() {}

  public static String draw(List<MemoryMap> maps) {
    List<String> blocks = new ArrayList<>();
    for (MemoryMap map : maps) {
      blocks.add("# Memory map of " + escape(map.title()) + "\n");
      for (RegionMap region : map.regions()) {
        blocks.add("## " + escape(region.region().name()) + "\n");
        blocks.add(region.extent() + ": " + region.usage() + ".\n");
        blocks.add(table(region));
      }
    }
    return String.join("\n", blocks);
  }

  private static String table(RegionMap map) {
    List<Column> columns = Column.of(map);
    StringBuilder text = new StringBuilder("| Partition |");
    columns.forEach(column -> text.append(' ').append(column.heading()).append(" |"));
    text.append("\n|---|");
    columns.forEach(column -> text.append(column.numeric() ? "--:|" : "---|"));
    for (Row row : map.rows()) {
      text.append("\n| ")
          .append("&emsp;".repeat(row.depth()))
          .append(escape(row.name()))
          .append(" |");
      columns.forEach(
          column -> text.append(' ').append(escape(column.cell().apply(row))).append(" |"));
    }
    return text.append('\n').toString();
  }

  private static String escape(String text) {
    return SPECIAL.matcher(Words.printable(text)).replaceAll("\\\\$0");
  }
}
