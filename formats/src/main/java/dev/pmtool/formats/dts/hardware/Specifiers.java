package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.diag.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits phandle arrays and interrupts into entries, and follows each to its controller. */
final class Specifiers {
  private static final String INTERRUPT = "interrupt";
  private static final int MAX_HOPS = 32;

  /** A node, and the cells that it is given. For an interrupt nexus a unit address leads them. */
  private record Hop(DtNode node, List<Long> cells) {}

  private final Devicetree tree;
  private final Addresses addresses;

  /** The rows of each map that has been used, by the number of cells that they match. */
  private final Map<List<Object>, Map<List<Long>, Hop>> maps = new HashMap<>();

  Specifiers(Devicetree tree, Addresses addresses) {
    this.tree = tree;
    this.addresses = addresses;
  }

  /** Returns the entries of a {@code phandle-array}. */
  List<Specifier> of(DtProperty property, String kind) {
    return resolve(entries(property, kind), kind, property);
  }

  List<Specifier> interrupts(DtNode node) {
    DtProperty extended = node.property("interrupts-extended");
    if (extended != null) {
      return resolve(entries(extended, INTERRUPT), INTERRUPT, extended);
    }
    DtProperty plain = node.property("interrupts");
    if (plain == null) {
      EntryNames.of(node, INTERRUPT, 0);
      return List.of();
    }
    DtNode parent = interruptParent(plain);
    int count = cellCount(parent, INTERRUPT, plain);
    Addresses.requireWholeEntries(
        plain, plain.cells().size(), count, count + " for " + parent.describe());
    List<Hop> entries = new ArrayList<>();
    for (CellReader cells = new CellReader(plain, tree); cells.hasMore(); ) {
      entries.add(new Hop(parent, cells.numbers(count, parent)));
    }
    return resolve(entries, INTERRUPT, plain);
  }

  private DtNode interruptParent(DtProperty interrupts) {
    for (DtNode node = interrupts.node(); node != null; node = node.parent()) {
      DtProperty parent = node.property("interrupt-parent");
      if (parent != null) {
        return CellReader.soleNode(parent, tree);
      }
    }
    throw interrupts.refusal(Code.MISSING, "needs an `interrupt-parent` on the node or above it");
  }

  private List<Hop> entries(DtProperty property, String kind) {
    List<Hop> entries = new ArrayList<>();
    for (CellReader cells = new CellReader(property, tree); cells.hasMore(); ) {
      DtNode controller = cells.node();
      entries.add(
          new Hop(controller, cells.numbers(cellCount(controller, kind, property), controller)));
    }
    return entries;
  }

  private List<Specifier> resolve(List<Hop> entries, String kind, DtProperty source) {
    List<String> names = EntryNames.of(source.node(), kind, entries.size());
    List<Specifier> specifiers = new ArrayList<>();
    for (Hop entry : entries) {
      Hop last =
          kind.equals(INTERRUPT) ? followInterrupt(entry, source) : follow(entry, kind, source);
      specifiers.add(
          new Specifier(kind, last.node(), last.cells(), names.get(specifiers.size()), source));
    }
    return specifiers;
  }

  private Hop followInterrupt(Hop entry, DtProperty source) {
    Hop last = entry;
    if (mapOf(entry.node(), INTERRUPT) != null) {
      List<Long> cells = unitAddress(source, entry.node());
      cells.addAll(entry.cells());
      Hop end = follow(new Hop(entry.node(), cells), INTERRUPT, source);
      last =
          new Hop(end.node(), end.cells().subList(ownAddressCells(end.node()), end.cells().size()));
    }
    if (!last.node().has("interrupt-controller")) {
      throw source.refusal(
          Code.BAD_VALUE,
          "leads to " + last.node().describe() + ", which is no `interrupt-controller`");
    }
    return last;
  }

  /** Returns the cells of an interrupting node's address, as a nexus matches them. */
  private List<Long> unitAddress(DtProperty source, DtNode nexus) {
    int count =
        Addresses.cellCount(
            nexus, "#address-cells", addresses.addressCells(source.node().parent()));
    DtProperty reg = source.node().property("reg");
    if (reg == null && count > 0) {
      throw source.refusal(
          Code.MISSING,
          "goes through the map of " + nexus.describe() + ", so the node needs a `reg`");
    }
    return reg == null ? new ArrayList<>() : new CellReader(reg, tree).numbers(count, nexus);
  }

  private Hop follow(Hop entry, String kind, DtProperty source) {
    Hop hop = entry;
    for (int hops = 0; hops <= MAX_HOPS; hops++) {
      DtProperty map = mapOf(hop.node(), kind);
      if (map == null) {
        return hop;
      }
      List<Long> key = new ArrayList<>(hop.cells());
      long[] mask = mask(hop, kind + "-map-mask", -1);
      for (int i = 0; i < mask.length; i++) {
        key.set(i, key.get(i) & mask[i]);
      }
      Hop row = rows(map, kind, key.size()).get(key);
      if (row == null) {
        throw source.refusal(
            Code.UNDEFINED,
            "has the cells " + hop.cells() + ", which are not in " + map.describe());
      }
      hop =
          new Hop(row.node(), passThrough(hop, mask(hop, kind + "-map-pass-thru", 0), row.cells()));
    }
    throw source.refusal(Code.LIMIT, "goes through more maps than the limit of " + MAX_HOPS);
  }

  /** Copies masked bits into the parent's cells. As in Zephyr, the last cells line up. */
  private static List<Long> passThrough(Hop child, long[] mask, List<Long> parentCells) {
    List<Long> cells = new ArrayList<>(parentCells);
    int shift = cells.size() - mask.length;
    for (int i = Math.max(0, -shift); i < mask.length; i++) {
      cells.set(i + shift, (cells.get(i + shift) & ~mask[i]) | (child.cells().get(i) & mask[i]));
    }
    return cells;
  }

  private static long[] mask(Hop hop, String name, long absent) {
    long[] mask = new long[hop.cells().size()];
    Arrays.fill(mask, absent);
    DtProperty property = hop.node().property(name);
    if (property != null && property.cells().size() != mask.length) {
      throw property.mismatch(mask.length + " cells, like what it masks");
    }
    return property == null ? mask : property.numbers();
  }

  private Map<List<Long>, Hop> rows(DtProperty map, String kind, int keyCells) {
    Map<List<Long>, Hop> rows = maps.get(List.of(map, keyCells));
    if (rows == null) {
      rows = new HashMap<>();
      for (CellReader cells = new CellReader(map, tree); cells.hasMore(); ) {
        List<Long> key = cells.numbers(keyCells, map.node());
        DtNode parent = cells.node();
        int count =
            cellCount(parent, kind, map) + (kind.equals(INTERRUPT) ? ownAddressCells(parent) : 0);
        rows.putIfAbsent(key, new Hop(parent, cells.numbers(count, parent)));
      }
      maps.put(List.of(map, keyCells), rows);
    }
    return rows;
  }

  private static @Nullable DtProperty mapOf(DtNode node, String kind) {
    boolean isEnd = kind.equals(INTERRUPT) && node.has("interrupt-controller");
    return isEnd ? null : node.property(kind + "-map");
  }

  private static int ownAddressCells(DtNode node) {
    return Addresses.cellCount(node, "#address-cells", 0);
  }

  private static int cellCount(DtNode controller, String kind, DtProperty user) {
    String name = "#" + kind + "-cells";
    if (!controller.has(name)) {
      throw user.refusal(
          Code.MISSING, "refers to " + controller.describe() + ", which has no `" + name + "`");
    }
    return Addresses.cellCount(controller, name, 0);
  }
}
