package dev.pmtool.formats.dts.hardware;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Shape;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.text.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code reg} and {@code ranges}. Each method throws a {@link Refusal} if one is malformed.
 */
public final class Addresses {
  private static final int MAX_CELLS = 64;
  private static final int MAX_RANGES = 1000;

  private record Window(BigInteger child, BigInteger parent, BigInteger size) {}

  private final int defaultAddressCells;
  private final Map<DtNode, List<Window>> windows = new HashMap<>();

  public Addresses(Devicetree tree) {
    // An overlay relies on the board's counts, which are 1 on every microcontroller's memory.
    this.defaultAddressCells = tree.isOverlay() ? 1 : 2;
  }

  /** Returns a node's registers as written; none if it has no {@code reg}. */
  public List<Register> written(DtNode node) {
    DtProperty reg = node.property("reg");
    List<Register> registers = new ArrayList<>();
    if (reg == null) {
      return registers;
    }
    int addressCells = addressCells(node.parent());
    int sizeCells = sizeCells(node.parent());
    long[] cells = reg.numbers();
    String entry = addressCells + " for the address and " + sizeCells + " for the size";
    requireWholeEntries(reg, cells.length, addressCells + sizeCells, entry);
    for (int i = 0; i < cells.length; i += addressCells + sizeCells) {
      BigInteger size = sizeCells == 0 ? null : number(cells, i + addressCells, sizeCells);
      registers.add(new Register(number(cells, i, addressCells), size));
    }
    return registers;
  }

  /** Returns a node's registers with their addresses translated as far up as ranges go. */
  public List<Register> translated(DtNode node) {
    List<Register> registers = new ArrayList<>();
    for (Register register : written(node)) {
      registers.add(new Register(translate(register.address(), node), register.size()));
    }
    return registers;
  }

  /** Returns the translated unit address, or null if the node's name has none. */
  public @Nullable BigInteger unitAddress(DtNode node) {
    if (node.name().indexOf('@') < 0) {
      return null;
    }
    String text = node.name().substring(node.baseName().length() + 1);
    String digits = text.startsWith("0x") || text.startsWith("0X") ? text.substring(2) : text;
    boolean hex = !digits.isEmpty();
    for (int i = 0; i < digits.length(); i++) {
      hex &= HexFormat.isHexDigit(digits.charAt(i));
    }
    return hex ? translate(new BigInteger(digits, 16), node) : null;
  }

  /** Maps a child's address through one node's ranges; null if it has none, or none matches. */
  public @Nullable BigInteger through(DtNode bus, BigInteger address) {
    DtProperty ranges = bus.property("ranges");
    if (ranges == null) {
      return null;
    }
    List<Window> known = windows.get(bus);
    if (known == null) {
      known = windows(ranges);
      windows.put(bus, known);
    }
    for (Window window : known) {
      BigInteger offset = address.subtract(window.child());
      if (offset.signum() >= 0 && offset.compareTo(window.size()) < 0) {
        return window.parent().add(offset);
      }
    }
    return known.isEmpty() ? address : null;
  }

  /** Returns the address at which a node's {@code ranges} puts a child that lies at 0. */
  public BigInteger childOrigin(DtNode bus) {
    List<Window> found = windows(requireNonNull(bus.property("ranges")));
    return found.isEmpty()
        ? translate(BigInteger.ZERO, bus)
        : translate(found.get(0).parent(), bus).subtract(found.get(0).child());
  }

  /** Returns how many cells the addresses of a node's children have. */
  public int addressCells(@Nullable DtNode parent) {
    return cellCount(parent, "#address-cells", defaultAddressCells);
  }

  /** Returns the value of a property such as {@code #size-cells}, or else a default. */
  static int cellCount(@Nullable DtNode node, String name, int absent) {
    DtProperty property = node == null ? null : node.property(name);
    if (property == null) {
      return absent;
    }
    if (property.number() > MAX_CELLS) {
      throw property.refusal(Code.LIMIT, "is more than the limit of " + MAX_CELLS);
    }
    return (int) property.number();
  }

  /** Refuses a property whose cells do not divide into entries; the words describe one entry. */
  static void requireWholeEntries(DtProperty property, int cells, int perEntry, String entry) {
    if (perEntry == 0 ? cells > 0 : cells % perEntry != 0) {
      String found = Words.count(cells, "cell");
      throw property.refusal(Code.BAD_VALUE, "has " + found + ", but each entry takes " + entry);
    }
  }

  private BigInteger translate(BigInteger address, DtNode node) {
    BigInteger reached = address;
    for (DtNode bus = node.parent(); bus != null; bus = bus.parent()) {
      BigInteger above = through(bus, reached);
      if (above == null) {
        break;
      }
      reached = above;
    }
    return reached;
  }

  private List<Window> windows(DtProperty ranges) {
    List<Window> found = new ArrayList<>();
    if (ranges.shape() == Shape.EMPTY) {
      return found;
    }
    int child = addressCells(ranges.node());
    int parent = addressCells(ranges.node().parent());
    int size = sizeCells(ranges.node());
    long[] cells = ranges.numbers();
    String entry =
        child
            + " for the child's address, "
            + parent
            + " for the parent's and "
            + size
            + " for the size";
    requireWholeEntries(ranges, cells.length, child + parent + size, entry);
    for (int i = 0; i < cells.length; i += child + parent + size) {
      if (found.size() == MAX_RANGES) {
        throw ranges.refusal(Code.LIMIT, "has more entries than the limit of " + MAX_RANGES);
      }
      found.add(
          new Window(
              number(cells, i, child),
              number(cells, i + child, parent),
              number(cells, i + child + parent, size)));
    }
    return found;
  }

  /** Returns how many cells the sizes of a node's children have. */
  public static int sizeCells(@Nullable DtNode parent) {
    return cellCount(parent, "#size-cells", 1);
  }

  private static BigInteger number(long[] cells, int start, int count) {
    BigInteger number = BigInteger.ZERO;
    for (int i = start; i < start + count; i++) {
      number = number.shiftLeft(Integer.SIZE).or(BigInteger.valueOf(cells[i]));
    }
    return number;
  }
}
