package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import java.util.List;

/**
 * One entry of {@code gpios}, {@code interrupts} or the like, after any nexus maps.
 *
 * @param kind selects the controller's cell names, as {@code gpio} does {@code gpio-cells}
 * @param name from the node's {@code gpio-names} or the like; empty if it has none
 * @param source the property that holds the entry
 */
public record Specifier(
    String kind, DtNode controller, List<Long> cells, String name, DtProperty source) {
  public Specifier {
    cells = List.copyOf(cells);
  }
}
