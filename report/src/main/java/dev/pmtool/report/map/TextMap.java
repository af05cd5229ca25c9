package dev.pmtool.report.map;

import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws maps for a terminal. {@code pm solve} prints one, so nothing here is slow to load. */
public final class TextMap {
  private static final String BOLD = "1";
  private static final String DIM = "2";
  private static final String YELLOW = "33";
  private static final List<String> HUES = List.of("34", "32", "35", "36");

  /** The characters to draw with. */
  public enum Glyphs {
    UNICODE("├─ ", "└─ ", "│  ", "█━▒▓░·"),
    ASCII("|- ", "`- ", "|  ", "#=x+_.");

    private final String branch;
    private final String lastBranch;
    private final String trunk;

    /** One character for each kind of row, then that of the track. */
    private final String bars;

    Glyphs(String branch, String lastBranch, String trunk, String bars) {
      this.branch = branch;
      this.lastBranch = lastBranch;
      this.trunk = trunk;
      this.bars = bars;
    }

    private String bar(Row.Kind kind) {
      int index =
          switch (kind) {
            case PARTITION -> 0;
            case CONTAINER -> 1;
            case PADDING -> 2;
            case RESERVED -> 3;
            case FREE -> 4;
          };
      return bars.substring(index, index + 1);
    }

    private String track() {
      return bars.substring(5);
    }
  }

  /** The columns, alike in all regions of a map. Those of numbers include the gap before them. */
  private record Widths(int address, int name, int bytes, int size) {
    private static final int LINE = 80;
    private static final int LONGEST_NAME = 60;

    static Widths of(MemoryMap map) {
      int address = 0;
      int name = 0;
      int bytes = 0;
      int size = 0;
      for (RegionMap region : map.regions()) {
        for (Row row : region.rows()) {
          address = Math.max(address, Labels.address(row.address()).length());
          name = Math.max(name, 3 * row.depth() + row.name().length());
          bytes = Math.max(bytes, Bytes.hex(row.size()).length());
          size = Math.max(size, Bytes.human(row.size()).length());
        }
      }
      return new Widths(address + 2, Math.min(name, LONGEST_NAME), bytes + 2, size + 2);
    }

    /** Returns what is left of a line, unless that is too little to read. */
    int bar() {
      return Math.max(20, LINE - 1 - (address + 2 + name + bytes + size + 2));
    }
  }

  private final Glyphs glyphs;
  private final boolean colour;

  public TextMap(Glyphs glyphs, boolean colour) {
    this.glyphs = glyphs;
    this.colour = colour;
  }

  /** Returns the maps, each under its title if there are several. */
  public String draw(List<MemoryMap> maps) {
    List<String> blocks = new ArrayList<>();
    for (MemoryMap map : maps) {
      if (maps.size() > 1) {
        blocks.add(paint(BOLD, "== " + Words.printable(map.title()) + " ==") + "\n");
      }
      if (map.regions().isEmpty()) {
        blocks.add("No partitions.\n");
      }
      Widths widths = Widths.of(map);
      for (RegionMap region : map.regions()) {
        blocks.add(draw(region, widths));
      }
    }
    return String.join("\n", blocks);
  }

  private String draw(RegionMap map, Widths widths) {
    List<String> branches = branches(map.rows(), glyphs);
    long start = map.start();
    long end = map.end();
    StringBuilder text = new StringBuilder(paint(BOLD, Words.printable(map.region().name())));
    text.append(": ").append(map.extent()).append('\n');
    int partitions = 0;
    for (int i = 0; i < branches.size(); i++) {
      Row row = map.rows().get(i);
      String hue =
          switch (row.kind()) {
            case PARTITION -> HUES.get(partitions++ % HUES.size());
            case PADDING -> YELLOW;
            case CONTAINER, RESERVED, FREE -> DIM;
          };
      String name = Words.printable(row.name());
      text.append(right(widths.address(), Labels.address(row.address())))
          .append("  ")
          .append(paint(DIM, branches.get(i)))
          .append(row.kind() == Row.Kind.CONTAINER ? name : paint(hue, name))
          .append(spaces(widths.name(), branches.get(i) + name))
          .append(paint(DIM, right(widths.bytes(), Bytes.hex(row.size()))))
          .append(right(widths.size(), Bytes.human(row.size())))
          .append("  ")
          .append(bar(row, start, end, widths.bar(), hue));
      if (row.filled() > 0) {
        text.append(right(6, Labels.percent(row.filled(), row.size())));
        text.append(" full, ").append(Bytes.human(row.filled()));
      }
      if (!row.remark().isEmpty()) {
        text.append("  ").append(paint(YELLOW, Words.printable(row.remark())));
      }
      text.append('\n');
    }
    if (!map.unevenSectors().isEmpty()) {
      text.append(paint(DIM, ruler(map, widths))).append('\n');
    }
    return text.append("  ").append(paint(DIM, map.usage())).append('\n').toString();
  }

  /** Marks, under the bars, where sectors start. */
  private static String ruler(RegionMap map, Widths widths) {
    char[] marks = " ".repeat(widths.bar()).toCharArray();
    for (int cell : map.sectorMarks(marks.length)) {
      marks[cell] = '|';
    }
    int columns = widths.address() + 2 + widths.name() + widths.bytes() + widths.size();
    return right(columns, "sectors") + "  " + new String(marks).stripTrailing();
  }

  /** Returns for each row the lines that tie its name to the row that encloses it. */
  static List<String> branches(List<Row> rows, Glyphs glyphs) {
    String[] branches = new String[rows.size()];
    boolean[] continues = new boolean[Nesting.MAX_DEPTH + 1];
    for (int i = rows.size() - 1; i >= 0; i--) {
      int depth = rows.get(i).depth();
      StringBuilder lines = new StringBuilder();
      for (int level = 1; level < depth; level++) {
        lines.append(continues[level] ? glyphs.trunk : "   ");
      }
      if (depth > 0) {
        lines.append(continues[depth] ? glyphs.branch : glyphs.lastBranch);
      }
      continues[depth] = true;
      Arrays.fill(continues, depth + 1, continues.length, false);
      branches[i] = lines.toString();
    }
    return List.of(branches);
  }

  /** Shows where a row lies in its region. However small, it takes one character. */
  private String bar(Row row, long start, long end, int width, String hue) {
    double scale = (double) width / Math.max(1, end - start);
    int from = (int) Math.min(width - 1, Math.round((row.address() - start) * scale));
    int to =
        row.size() == 0 ? from : (int) Math.max(from + 1, Math.round((row.end() - start) * scale));
    return paint(DIM, glyphs.track().repeat(from))
        + paint(hue, glyphs.bar(row.kind()).repeat(to - from))
        + paint(DIM, glyphs.track().repeat(width - to));
  }

  private String paint(String style, String text) {
    return colour && !text.isEmpty() ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  private static String right(int width, String text) {
    return spaces(width, text) + text;
  }

  private static String spaces(int width, String text) {
    return " ".repeat(Math.max(0, width - text.length()));
  }
}
