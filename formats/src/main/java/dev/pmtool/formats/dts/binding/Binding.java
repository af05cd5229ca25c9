package dev.pmtool.formats.dts.binding;

import dev.pmtool.model.source.Position;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A binding with its includes merged in.
 *
 * @param buses those that descendants may be on, in the order to try; empty if it provides none
 * @param onBus the bus on which it matches; empty for a node on no bus
 * @param properties by name, in the order declared
 * @param cellNames by kind of specifier, as {@code gpio} for {@code gpio-cells}
 * @param child the binding for children that have no {@code compatible}
 */
public record Binding(
    List<String> buses,
    String onBus,
    Map<String, Declaration> properties,
    Map<String, List<String>> cellNames,
    @Nullable Binding child,
    Position at) {

  public Binding {
    buses = List.copyOf(buses);
    properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    cellNames = Map.copyOf(cellNames);
  }
}
