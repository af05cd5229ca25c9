package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.solver.graph.Area;
import java.util.List;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A partition lies wholly in one of several areas. */
public final class Within extends BoundsPropagator {
  private final Extent extent;
  private final List<Area> areas;
  private final Sectors sectors;
  private final @Nullable IntVar sectorSize;

  /** Takes areas that do not overlap, from the lowest. */
  public Within(Extent extent, List<Area> areas) {
    super(PropagatorPriority.TERNARY, extent.start(), extent.size(), extent.end());
    this.extent = extent;
    this.areas = List.copyOf(areas);
    this.sectors = Sectors.UNKNOWN;
    this.sectorSize = null;
  }

  /** Takes areas that each have sectors of one size, and ties a variable to that size. */
  public Within(Extent extent, List<Area> areas, Sectors sectors, IntVar sectorSize) {
    super(PropagatorPriority.TERNARY, extent.start(), extent.size(), extent.end(), sectorSize);
    this.extent = extent;
    this.areas = List.copyOf(areas);
    this.sectors = sectors;
    this.sectorSize = sectorSize;
  }

  @Override
  void narrow() throws ContradictionException {
    Scale scale = extent.scale();
    int lowest = Integer.MAX_VALUE;
    int highest = -1;
    int widest = 0;
    int smallestSector = Integer.MAX_VALUE;
    int largestSector = 0;
    for (Area area : areas) {
      int from = Math.max(scale.up(area.start()), extent.start().getLB());
      int to = Math.min(scale.down(area.end()), extent.end().getUB());
      int sector = sectorSize == null ? 0 : scale.sizes().up(sectors.sizeAt(area.start()));
      if (from <= extent.start().getUB()
          && to >= extent.end().getLB()
          && to - from >= extent.size().getLB()
          && (sectorSize == null || sectorSize.contains(sector))) {
        lowest = Math.min(lowest, from);
        highest = to;
        widest = Math.max(widest, to - from);
        smallestSector = Math.min(smallestSector, sector);
        largestSector = Math.max(largestSector, sector);
      }
    }
    atLeast(extent.start(), lowest);
    atMost(extent.end(), highest);
    atMost(extent.size(), widest);
    if (sectorSize != null) {
      atLeast(sectorSize, smallestSector);
      atMost(sectorSize, largestSector);
    }
  }
}
