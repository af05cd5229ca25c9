package dev.pmtool.formats.dts.overlay;

import dev.pmtool.model.layout.DevicetreeNames;
import java.util.List;

/** Writes the areas of RAM and UICR, which are plain nodes and in no partition table. */
final class PlainAreas {
  /** The node that is made and deleted again to clear labels; see {@link #clearLabels}. */
  private static final String STAND_INS = "pm-stand-ins";

  private static final long UICR_SIZE = 0x1000;

  /**
   * The size of the {@code ranges} that pm gives to RAM that it cannot see: more than any chip has.
   * The region's size would not do, as the board's node may be larger (nRF54L15).
   */
  private static final long RAM_WINDOW = 0x1000000;

  private final OverlayLines out;

  PlainAreas(OverlayLines out) {
    this.out = out;
  }

  /**
   * Removes the board's nodes that bear the areas' labels, without seeing the board. Deleting a
   * label fails on a board that lacks it, and keeping it fails on one that has it. So each is first
   * given to a stand-in at the end of the tree: deleting takes the first node found.
   */
  void clearLabels(List<Memory> memories) {
    if (memories.isEmpty()) {
      return;
    }
    out.line("");
    out.line(
        "/* Removes the board's nodes with these labels, and works on a board without them too. */");
    for (Area area : memories.stream().flatMap(Memory::allAreas).toList()) {
      for (String label : area.names().nodeLabels()) {
        if (DevicetreeNames.isSdkLabel(label)) {
          out.line("/ { " + STAND_INS + " { " + label + ": " + label + " {}; }; };");
          out.line("/delete-node/ &" + label + ";");
        }
      }
    }
    out.line("/ { /delete-node/ " + STAND_INS + "; };");
  }

  void write(Memory memory) {
    if (memory.kind() == Memory.Kind.UICR) {
      uicr(memory);
      return;
    }
    out.open("&" + memory.label());
    out.line(
        "/* Wider than this RAM, so that the board's own areas in it keep their addresses. */");
    long size = Math.max(memory.region().size(), RAM_WINDOW);
    out.ranges(memory.base(), Math.min(size, 0xffffffffL - memory.base()));
    memory
        .areas()
        .forEach(area -> area(area, memory.kind(), memory.base(), OverlayLines.Cells.ONE));
    out.close();
  }

  /** Writes the UICR in full and by its path, since the tree of a non-secure target lacks it. */
  private void uicr(Memory memory) {
    boolean byPath = memory.label().equals(uicrName(memory.base()));
    List<String> path =
        byPath ? List.of("/", "soc", memory.label()) : List.of("&" + memory.label());
    path.forEach(out::open);
    if (byPath) {
      out.line("reg = " + OverlayLines.cells(memory.base(), UICR_SIZE) + ";");
    }
    out.ranges(memory.base(), UICR_SIZE);
    memory
        .areas()
        .forEach(area -> area(area, memory.kind(), memory.base(), OverlayLines.Cells.ONE));
    path.forEach(node -> out.close());
  }

  /** Returns the name of the node below {@code /soc} for the UICR at an address. */
  static String uicrName(long base) {
    return "uicr@" + Long.toHexString(base);
  }

  void area(Area area, Memory.Kind kind, long base, OverlayLines.Cells cells) {
    // A board's own `sram@0` may mean something else, so nodes in RAM get names of their own.
    String name = area.names().nodeLabel().replace('_', '-');
    out.open(area, kind == Memory.Kind.UICR ? "uicr" : name, base);
    out.extent(area, base, cells);
    area.children()
        .forEach(child -> area(child, kind, area.partition().address(), OverlayLines.Cells.ONE));
    out.close();
  }
}
