package dev.pmtool.model.rule;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import java.util.List;

/**
 * Everything that a layout is solved from.
 *
 * @param definitions one for each name, in the order of first definition
 * @param statics the static file's entries as given, in any region, known or not
 */
public record Problem(List<Region> regions, List<Definition> definitions, List<Partition> statics) {
  public Problem {
    regions = List.copyOf(regions);
    definitions = List.copyOf(definitions);
    statics = List.copyOf(statics);
  }
}
