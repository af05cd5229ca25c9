package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.binding.Declaration;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.layout.Value;
import java.util.List;

/**
 * A declared property that has a value, be it the binding's default.
 *
 * @param value a number, text, truth value or list; nothing for the types that hold references
 * @param specifiers the entries of a {@code phandle-array}
 * @param targets the nodes that its references make the node depend on
 */
public record BoundProperty(
    Declaration declaration, Value value, List<Specifier> specifiers, List<DtNode> targets) {

  public BoundProperty {
    specifiers = List.copyOf(specifiers);
    targets = List.copyOf(targets);
  }
}
