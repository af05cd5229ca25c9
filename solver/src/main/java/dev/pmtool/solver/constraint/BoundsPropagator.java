package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** A constraint that narrows its variables' bounds, pass after pass, until a pass changes none. */
public abstract class BoundsPropagator extends Propagator<IntVar> {
  private boolean changed;

  BoundsPropagator(PropagatorPriority priority, IntVar... variables) {
    super(variables, priority, false);
  }

  /** Makes this a constraint of the model that its variables belong to. */
  public final void post() {
    model.post(new Constraint(getClass().getSimpleName(), this));
  }

  /** Makes one pass. It must fail if the variables all have values that break the constraint. */
  abstract void narrow() throws ContradictionException;

  @Override
  public final void propagate(int events) throws ContradictionException {
    do {
      changed = false;
      narrow();
    } while (changed);
  }

  final void atLeast(IntVar variable, int value) throws ContradictionException {
    changed |= variable.updateLowerBound(value, this);
  }

  final void atMost(IntVar variable, int value) throws ContradictionException {
    changed |= variable.updateUpperBound(value, this);
  }

  /** Moves a variable's bounds inward, to the nearest boundaries of a grid. */
  final void snap(IntVar variable, Scale scale, Sectors grid) throws ContradictionException {
    atLeast(variable, scale.up(grid.ceiling(scale.address(variable.getLB()))));
    atMost(variable, scale.down(grid.floor(scale.address(variable.getUB()))));
  }

  @Override
  public final ESat isEntailed() {
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
