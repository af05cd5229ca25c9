package dev.pmtool.formats.ncs;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.List;

/**
 * The layout of one core of a chip.
 *
 * @param name such as {@code CPUNET}; empty for the root domain
 */
public record Domain(String name, Layout layout) {
  /** Leaves out a reserved area whose name, such as {@code partition@1000}, no macro could hold. */
  public Domain {
    List<Partition> named = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      if (!partition.role().has(Role.Trait.RESERVED) || CNames.isWord(partition.name())) {
        named.add(partition);
      }
    }
    layout = layout.withPartitions(named);
  }

  /** Returns the domain of the application core, or of a chip's only core. */
  public static Domain root(Layout layout) {
    return new Domain("", layout);
  }
}
