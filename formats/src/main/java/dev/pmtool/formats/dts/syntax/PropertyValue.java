package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands after a property's equals sign.
 *
 * @param cells the numbers, bytes and references of all its parts
 * @param unreadable why the value is not known, such as a name that no macro defines
 */
record PropertyValue(
    Shape shape, List<Cell> cells, List<String> strings, @Nullable Diagnostic unreadable) {
  static final PropertyValue NONE = new PropertyValue(Shape.EMPTY, List.of(), List.of(), null);

  PropertyValue {
    cells = List.copyOf(cells);
    strings = List.copyOf(strings);
  }
}
