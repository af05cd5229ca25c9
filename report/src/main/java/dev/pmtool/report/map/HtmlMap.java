package dev.pmtool.report.map;

import static dev.pmtool.report.map.Markup.element;

import java.util.List;
import java.util.stream.Collectors;

/** Draws maps as one page: for each region a picture, and a table of exact figures. */
public final class HtmlMap {
  private static final int NARROWEST = 854;

  private HtmlMap() {}

  public static String draw(List<MemoryMap> maps) {
    StringBuilder html = new StringBuilder();
    for (MemoryMap map : maps) {
      if (maps.size() > 1) {
        html.append(element("h2", "", map.title())).append('\n');
      }
      if (map.regions().isEmpty()) {
        html.append("<section><p>No partitions.</p></section>\n");
      }
      for (RegionMap region : map.regions()) {
        Picture picture = Picture.of(region);
        html.append("<section>\n<header>")
            .append(element("h2", "", region.region().name()))
            .append(element("p", "", region.extent()))
            .append(element("p", "", region.usage()))
            .append("</header>\n")
            .append(picture.draw(0, 0, Math.max(NARROWEST, picture.width())))
            .append(table(region))
            .append("</section>\n");
      }
    }
    String files = maps.stream().map(MemoryMap::title).collect(Collectors.joining(", "));
    return HtmlPage.of("Memory map", files, false, html);
  }

  private static String table(RegionMap map) {
    List<Column> columns = Column.of(map);
    StringBuilder html = new StringBuilder("<details><summary>Exact figures</summary>\n");
    html.append("<table>\n<tr><th>Partition</th>");
    columns.forEach(column -> html.append(element("th", style(column), column.heading())));
    html.append("</tr>\n");
    List<String> branches = TextMap.branches(map.rows(), TextMap.Glyphs.UNICODE);
    for (int i = 0; i < branches.size(); i++) {
      Row row = map.rows().get(i);
      html.append("<tr>").append(element("td", "code", branches.get(i) + row.name()));
      for (Column column : columns) {
        html.append(element("td", style(column), column.cell().apply(row)));
      }
      html.append("</tr>\n");
    }
    return html.append("</table></details>\n").toString();
  }

  private static String style(Column column) {
    return column.numeric() ? "number" : "code";
  }
}
