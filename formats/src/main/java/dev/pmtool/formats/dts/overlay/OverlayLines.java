package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtText;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.text.Bytes;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Collects devicetree source, line by line, and indents it. */
final class OverlayLines {
  /** How many cells a node gives to the address and to the size of each child. */
  record Cells(int address, int size) {
    static final Cells ONE = new Cells(1, 1);
  }

  private final StringBuilder out = new StringBuilder();
  private int depth;

  void line(String text) {
    out.append(text.isEmpty() ? "" : "\t".repeat(depth)).append(text).append('\n');
  }

  /** Starts a node, after a blank line unless it is the first thing in its parent. */
  void open(String node) {
    if (!out.substring(out.length() - 2).equals("{\n")) {
      line("");
    }
    line(node + " {");
    depth++;
  }

  /** Starts an area's node. Its unit address counts from {@code base}. */
  void open(Area area, String name, long base) {
    String unitAddress = Long.toHexString(area.partition().address() - base);
    open(String.join(": ", area.names().nodeLabels()) + ": " + name + "@" + unitAddress);
  }

  void close() {
    depth--;
    line("};");
  }

  /** Writes a partition and those in it. */
  void partition(Area area, String name, Memory.Kind kind, long base, Cells cells) {
    open(area, name, base);
    if (kind == Memory.Kind.MAPPED) {
      compatible(PartitionNodes.MAPPED);
    } else if (!area.children().isEmpty()) {
      compatible(PartitionNodes.SUBPARTITIONS);
    }
    line("label = " + DtText.string(area.names().label()) + ";");
    if (DevicetreeParams.isReadOnly(area.partition())) {
      line("read-only;");
    }
    extent(area, base, cells);
    area.children()
        .forEach(
            child -> partition(child, "partition", kind, area.partition().address(), Cells.ONE));
    close();
  }

  /** Writes where an area lies, and lets its children count from its start. */
  void extent(Area area, long base, Cells cells) {
    String offset = number(area.partition().address() - base, cells.address());
    line("reg = <" + offset + " " + number(area.partition().size(), cells.size()) + ">;");
    if (!area.children().isEmpty()) {
      line("ranges = <0x0 " + offset + " " + Bytes.hex(area.partition().size()) + ">;");
      cellCounts();
    }
  }

  /** Lets the children of the open node count from an address. */
  void ranges(long address, long size) {
    line("ranges = " + cells(0, address, size) + ";");
    cellCounts();
  }

  void compatible(String binding) {
    line("compatible = " + DtText.string(binding) + ";");
  }

  void cellCounts() {
    line("#address-cells = <1>;");
    line("#size-cells = <1>;");
  }

  String text() {
    return out.toString();
  }

  static String cells(long... values) {
    return Arrays.stream(values).mapToObj(Bytes::hex).collect(Collectors.joining(" ", "<", ">"));
  }

  /** Spells one number in a count of cells. */
  static String number(long value, int count) {
    StringJoiner cells = new StringJoiner(" ");
    for (int cell = count - 1; cell >= 0; cell--) {
      cells.add(Bytes.hex(cell > 1 ? 0 : (value >>> (Integer.SIZE * cell)) & 0xffffffffL));
    }
    return cells.toString();
  }
}
