package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** An address is a sector boundary, or a multiple of some number. */
public final class OnBoundary extends BoundsPropagator {
  private final Scale scale;
  private final Sectors grid;

  public OnBoundary(IntVar address, Scale scale, Sectors grid) {
    super(PropagatorPriority.UNARY, address);
    this.scale = scale;
    this.grid = grid;
  }

  @Override
  void narrow() throws ContradictionException {
    snap(vars[0], scale, grid);
  }
}
