package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;

/** A partition has no more than a number of sectors. */
public final class MostSectors extends BoundsPropagator {
  private final Extent extent;
  private final Sectors sectors;
  private final long limit;

  public MostSectors(Extent extent, Sectors sectors, long limit) {
    super(PropagatorPriority.BINARY, extent.start(), extent.end());
    this.extent = extent;
    this.sectors = sectors;
    this.limit = limit;
  }

  @Override
  void narrow() throws ContradictionException {
    Scale scale = extent.scale();
    long first = sectors.indexOf(scale.address(extent.start().getUB()));
    atMost(extent.end(), scale.down(sectors.startOf(first + limit)));
    long last = sectors.indexOf(scale.address(extent.end().getLB()) - 1);
    atLeast(extent.start(), scale.up(sectors.startOf(last + 1 - limit)));
  }
}
