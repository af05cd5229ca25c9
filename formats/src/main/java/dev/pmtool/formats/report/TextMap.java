package dev.pmtool.formats.report;

import dev.pmtool.model.layout.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws maps for a terminal. {@code pm solve} prints one, so nothing here is slow to load. */
public final class TextMap {
  private static final int BAR_WIDTH = 32;
  private static final String BOLD = "1";
  private static final String DIM = "2";
  private static final String YELLOW = "33";
  private static final List<String> HUES = List.of("34", "32", "35", "36");

  /** The characters to draw with. */
  public enum Glyphs {
    UNICODE("├─ ", "└─ ", "│  ", "█━▒░·"),
    ASCII("|- ", "`- ", "|  ", "#=x_.");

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
            case FREE -> 3;
          };
      return bars.substring(index, index + 1);
    }

    private String track() {
      return bars.substring(4);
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
        blocks.add(paint(BOLD, "== " + Labels.printable(map.title()) + " ==") + "\n");
      }
      if (map.regions().isEmpty()) {
        blocks.add("No partitions.\n");
      }
      for (RegionMap region : map.regions()) {
        blocks.add(draw(region));
      }
    }
    return String.join("\n", blocks);
  }

  private String draw(RegionMap map) {
    List<String> names = tree(map.rows(), glyphs);
    long start = map.start();
    long end = map.end();
    int nameWidth = 0;
    int sizeWidth = 0;
    int fullWidth = 0;
    for (int i = 0; i < names.size(); i++) {
      nameWidth = Math.max(nameWidth, Math.min(60, names.get(i).length()));
      sizeWidth = Math.max(sizeWidth, Bytes.hex(map.rows().get(i).size()).length());
      fullWidth = Math.max(fullWidth, map.rows().get(i).fullness().length());
    }
    int addressWidth = Labels.address(end).length();
    StringBuilder text = new StringBuilder(paint(BOLD, Labels.printable(map.region().name())));
    text.append(": ").append(map.extent()).append('\n');
    int partitions = 0;
    for (int i = 0; i < names.size(); i++) {
      Row row = map.rows().get(i);
      String hue =
          switch (row.kind()) {
            case PARTITION -> HUES.get(partitions++ % HUES.size());
            case PADDING -> YELLOW;
            case CONTAINER, FREE -> DIM;
          };
      String name = names.get(i) + spaces(nameWidth, names.get(i));
      text.append(right(addressWidth + 2, Labels.address(row.address())))
          .append("  ")
          .append(row.kind() == Row.Kind.CONTAINER ? name : paint(hue, name))
          .append(paint(DIM, right(sizeWidth + 2, Bytes.hex(row.size()))))
          .append(right(11, Bytes.human(row.size())))
          .append("  ")
          .append(bar(row, start, end, hue));
      if (row.filled() > 0) {
        text.append(right(fullWidth + 2, row.fullness())).append(" full");
      }
      if (!row.remark().isEmpty()) {
        text.append("  ").append(paint(YELLOW, Labels.printable(row.remark())));
      }
      text.append('\n');
    }
    text.append(right(addressWidth + 2, Labels.address(end)));
    return text.append("  ").append(paint(DIM, map.usage())).append('\n').toString();
  }

  /** Returns each row's name behind the lines that tie it to the row that encloses it. */
  static List<String> tree(List<Row> rows, Glyphs glyphs) {
    String[] names = new String[rows.size()];
    boolean[] continues = new boolean[Nesting.MAX_DEPTH + 1];
    for (int i = rows.size() - 1; i >= 0; i--) {
      int depth = rows.get(i).depth();
      StringBuilder name = new StringBuilder();
      for (int level = 1; level < depth; level++) {
        name.append(continues[level] ? glyphs.trunk : "   ");
      }
      if (depth > 0) {
        name.append(continues[depth] ? glyphs.branch : glyphs.lastBranch);
      }
      continues[depth] = true;
      Arrays.fill(continues, depth + 1, continues.length, false);
      names[i] = name.append(Labels.printable(rows.get(i).name())).toString();
    }
    return List.of(names);
  }

  /** Shows where a row lies in its region. However small, it takes one character. */
  private String bar(Row row, long start, long end, String hue) {
    double scale = (double) BAR_WIDTH / Math.max(1, end - start);
    int from = (int) Math.min(BAR_WIDTH - 1, Math.round((row.address() - start) * scale));
    int to =
        row.size() == 0 ? from : (int) Math.max(from + 1, Math.round((row.end() - start) * scale));
    return paint(DIM, glyphs.track().repeat(from))
        + paint(hue, glyphs.bar(row.kind()).repeat(to - from))
        + paint(DIM, glyphs.track().repeat(BAR_WIDTH - to));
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
