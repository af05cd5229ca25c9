package dev.pmtool.report.map;

import dev.pmtool.model.text.Bytes;
import dev.pmtool.report.map.Lanes.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One region as SVG: a strip that is true to scale, over blocks that are large enough to read. */
final class Picture {
  private static final int HUES = 6;
  private static final int STRIP = 14;
  private static final int TOP = STRIP + 24;
  private static final int THINNEST = 3;
  private static final int GAP = 3;

  private final RegionMap map;
  private final Axis axis;
  private final Lanes lanes;
  private final int gutter;
  private final List<String> styles = new ArrayList<>();

  /**
   * Lays a region out.
   *
   * @param style a row's class in the style sheet; if there is none, that of its kind
   */
  Picture(RegionMap map, Axis axis, Function<Row, Optional<String>> style) {
    this.map = map;
    this.axis = axis;
    this.lanes = new Lanes(map, axis);
    this.gutter = Lanes.CHARACTER * Labels.address(map.end()).length() + 10;
    int partitions = 0;
    for (Row row : map.rows()) {
      boolean plain = row.kind() == Row.Kind.PARTITION;
      String usual = plain ? "hue" + partitions++ % HUES : row.kind().word();
      styles.add(style.apply(row).orElse(usual) + (isOdd(row) ? " odd" : ""));
    }
  }

  /** Lays out a region that stands alone. */
  static Picture of(RegionMap map) {
    return new Picture(map, Axis.level(List.of(map)).get(0), row -> Optional.empty());
  }

  /** Returns the least width at which all text has room. */
  int width() {
    int width = 0;
    for (Block block : lanes.blocks()) {
      int detail = block.reachesEdge() ? Lanes.CHARACTER * detail(block.row()).length() : 0;
      width = Math.max(width, left(block) + Lanes.widthOfName(block.row()) + detail);
    }
    return width;
  }

  int height() {
    return TOP + axis.height() + 10;
  }

  /** Returns an {@code svg} element, placed at a point if it is part of another. */
  String draw(int x, int y, int width) {
    StringBuilder svg = new StringBuilder("<svg" + box(x, y, width, height()));
    // A page shrinks a picture to fit, but scrolls it before its text gets too small.
    svg.append(" style=\"min-width: " + width * 3 / 4 + "px\"");
    svg.append(" viewBox=\"0 0 " + width + " " + height() + "\" role=\"img\" aria-label=\"");
    svg.append(Markup.escape("Map of " + map.region().name())).append("\">\n");
    svg.append(text("address", 0, STRIP - 3, "to scale"));
    List<Integer> smallestLast =
        IntStream.range(0, styles.size())
            .boxed()
            .sorted(Comparator.comparingLong(index -> -map.rows().get(index).size()))
            .toList();
    for (int index : smallestLast) {
      Row row = map.rows().get(index);
      if (row.kind() != Row.Kind.CONTAINER && row.size() > 0) {
        svg.append(group(styles.get(index), row, segment(row, width)));
      }
    }
    for (int cell : map.sectorMarks(width - gutter)) {
      svg.append("<path class=\"tick\" d=\"M" + (gutter + cell) + " " + STRIP + "v7\"/>\n");
    }
    if (!map.unevenSectors().isEmpty()) {
      svg.append(text("address", 0, STRIP + 10, "sectors"));
    }
    svg.append(addresses());
    for (int index = 0; index < styles.size(); index++) {
      Block block = lanes.blocks().get(index);
      svg.append(group(styles.get(index), block.row(), block(block, width)));
    }
    return svg.append("</svg>\n").toString();
  }

  private String segment(Row row, int width) {
    double scale = (double) (width - gutter) / (map.end() - map.start());
    int from = Math.min(width - THINNEST, gutter + (int) ((row.address() - map.start()) * scale));
    int to = Math.max(from + THINNEST, gutter + (int) ((row.end() - map.start()) * scale) - 1);
    return "<rect class=\"scale\"" + box(from, 0, to - from, STRIP) + " rx=\"1\"/>";
  }

  private String addresses() {
    Set<Long> boundaries = new TreeSet<>();
    for (Row row : map.rows()) {
      boundaries.add(row.address());
      boundaries.add(row.end());
    }
    StringBuilder svg = new StringBuilder();
    for (long address : boundaries) {
      int y = TOP + (axis.above(address) + axis.below(address)) / 2;
      svg.append(text("address", 0, y + 4, Labels.address(address)));
      svg.append("<path class=\"tick\" d=\"M" + (gutter - 12) + " " + y + "h9\"/>\n");
    }
    return svg.toString();
  }

  private String block(Block block, int width) {
    Row row = block.row();
    int x = left(block);
    int right = block.reachesEdge() ? width - 1 : gutter + lanes.left(block.endLane()) - GAP;
    int y = TOP + block.top() + 1;
    int height = block.bottom() - block.top() - GAP;
    StringBuilder svg = new StringBuilder("<rect" + box(x, y, right - x, height) + " rx=\"4\"/>");
    if (row.filled() > 0 && (block.reachesEdge() || row.kind() != Row.Kind.CONTAINER)) {
      int filled = (int) Math.max(THINNEST, (right - x) * ((double) row.filled() / row.size()));
      svg.append("<rect class=\"data\"" + box(x, y, filled, height) + " rx=\"4\"/>");
    }
    boolean twoLines = !block.reachesEdge() && height >= 2 * Axis.LINE - 10;
    int baseline = y + height / 2 + (twoLines ? -4 : 4);
    svg.append(text("name", x + Lanes.INSET, baseline, shortened(row.name())));
    if (block.reachesEdge()) {
      svg.append(text("detail end", right - Lanes.INSET, baseline, detail(row)));
    } else if (twoLines) {
      svg.append(text("detail", x + Lanes.INSET, baseline + 16, Bytes.human(row.size())));
    }
    return svg.toString();
  }

  private int left(Block block) {
    return gutter + lanes.left(block.lane());
  }

  private static String detail(Row row) {
    return (isOdd(row) || row.kind() == Row.Kind.RESERVED ? shortened(row.remark()) + ", " : "")
        + (row.filled() == 0 ? "" : Labels.percent(row.filled(), row.size()) + " of ")
        + Bytes.human(row.size())
        + (row.kind() == Row.Kind.PADDING ? " of padding" : "");
  }

  /** Tells whether a row's remark is a likely fault. Containers cross each other by design. */
  private static boolean isOdd(Row row) {
    return row.kind() == Row.Kind.PARTITION && !row.remark().isEmpty();
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= Lanes.LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, Lanes.LONGEST_NAME - 1)) + "…";
  }

  private static String group(String style, Row row, String shapes) {
    String tip =
        row.name()
            + ": "
            + Bytes.amount(row.size())
            + " at "
            + Bytes.range(row.address(), row.end())
            + (row.filled() == 0 ? "" : "; " + row.fullness() + " full")
            + (row.remark().isEmpty() ? "" : "; " + row.remark());
    return "<g class=\"" + style + "\">" + Markup.element("title", "", tip) + shapes + "</g>\n";
  }

  static String text(String style, int x, int y, String text) {
    String start = "<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">";
    return start + Markup.escape(text) + "</text>";
  }

  private static String box(int x, int y, int width, int height) {
    return " x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height + "\"";
  }
}
