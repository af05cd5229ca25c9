package dev.pmtool.model.rule;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import java.util.List;

/**
 * Everything that a layout is solved from.
 *
 * @param definitions one for each name, in the order of first definition
 * @param statics the static file's entries as given, in any region, known or not
 */
public record Problem(Device device, List<Definition> definitions, List<Partition> statics) {
  public Problem {

    definitions = List.copyOf(definitions);
    statics = List.copyOf(statics);
  }

  public List<Region> regions() {
    return device.regions();
  }
}
