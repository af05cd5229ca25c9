package dev.pmtool.solver.graph;

import dev.pmtool.model.diag.Diagnostic;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem with every name resolved.
 *
 * @param regions each after those that it takes sizes from
 * @param omitted why each definition that has no effect has none, by partition
 */
public record Graph(List<RegionGraph> regions, Map<String, Diagnostic.Note> omitted) {
  public Graph {
    regions = List.copyOf(regions);
    omitted = Collections.unmodifiableMap(new LinkedHashMap<>(omitted));
  }
}
