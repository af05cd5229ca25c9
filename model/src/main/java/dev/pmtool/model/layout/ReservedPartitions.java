package dev.pmtool.model.layout;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Makes the partitions that stand for a device's reserved areas. */
public final class ReservedPartitions {
  private ReservedPartitions() {}

  /** Returns an area's partition. Its {@code role} key keeps it sound where the area is unknown. */
  public static Partition of(ReservedArea area, Region region) {
    return Partition.of(area.name(), region.name(), area.address(), area.size(), area.at())
        .withExtras(Extras.NONE.withRole(Role.Kind.DATA));
  }

  /**
   * Returns static partitions, and with them one for each reserved area that has none.
   *
   * @param boardToo false leaves out the board's areas, which move nothing in a plain solve
   * @throws Refusal if a static partition has an area's name, but other addresses, or a region has
   *     too many areas
   */
  public static List<Partition> pin(List<Partition> statics, Device device, boolean boardToo) {
    List<Partition> all = new ArrayList<>(statics);
    for (Region region : device.regions()) {
      for (ReservedArea area : ReservedArea.withinLimit(region)) {
        if (boardToo || !area.fromBoard()) {
          pin(of(area, region), area, all);
        }
      }
    }
    return all;
  }

  private static void pin(Partition wanted, ReservedArea area, List<Partition> statics) {
    for (Partition other : statics) {
      if (other.name().equals(area.name())) {
        if (other.coincidesWith(wanted)) {
          return;
        }
        throw new Refusal(
            Diagnostic.error(
                    Code.CONFLICT,
                    other.at(),
                    "static partition `"
                        + other.name()
                        + "` ("
                        + other.range()
                        + ") differs from "
                        + area.describe())
                .hint("make the two agree, or rename one"));
      }
    }
    statics.add(wanted);
  }

  /**
   * Returns a layout with a partition for each reserved area that has none, and that nothing uses.
   */
  public static Layout addUnused(Layout layout) {
    List<Partition> all = new ArrayList<>(layout.partitions());
    for (Region region : layout.regions()) {
      for (ReservedArea area : region.memory().reserved()) {
        Partition partition = of(area, region);
        boolean unused = true;
        for (Partition other : layout.partitions()) {
          unused &=
              !other.name().equalsIgnoreCase(area.name())
                  && (other.isFiller() || other.overlap(partition) == 0);
        }
        if (unused) {
          all.add(partition);
        }
      }
    }
    return all.size() == layout.partitions().size()
        ? layout
        : Roles.assign(layout.withPartitions(all));
  }
}
