package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.syntax.Cell;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Shape;
import dev.pmtool.model.diag.Code;
import java.util.ArrayList;
import java.util.List;

/** A cursor over a property in which references and numbers alternate. */
final class CellReader {
  private final DtProperty property;
  private final Devicetree tree;
  private final List<Cell> cells;
  private int next;

  CellReader(DtProperty property, Devicetree tree) {
    this.property = property;
    this.tree = tree;
    this.cells = property.cells();
  }

  /** Returns the one node that a property refers to. */
  static DtNode soleNode(DtProperty property, Devicetree tree) {
    if (property.shape() != Shape.CELLS || property.cells().size() != 1) {
      throw property.mismatch("one reference, as in `<&label>`");
    }
    return new CellReader(property, tree).node();
  }

  boolean hasMore() {
    return next < cells.size();
  }

  DtNode node() {
    DtNode node = hasMore() ? tree.find(cells.get(next)) : null;
    if (node == null) {
      throw property.refusal(
          Code.BAD_VALUE, "needs a reference such as `&label` as cell " + (next + 1));
    }
    next++;
    return node;
  }

  /** Takes the cells that a controller or nexus expects. */
  List<Long> numbers(int count, DtNode expectedBy) {
    List<Long> numbers = new ArrayList<>(count);
    while (numbers.size() < count) {
      if (!hasMore() || cells.get(next).isReference()) {
        String sizes = numbers.size() + " of the " + count + " cells";
        throw property.refusal(
            Code.BAD_VALUE,
            "has an entry with " + sizes + " that " + expectedBy.describe() + " takes");
      }
      numbers.add(cells.get(next++).value());
    }
    return numbers;
  }
}
