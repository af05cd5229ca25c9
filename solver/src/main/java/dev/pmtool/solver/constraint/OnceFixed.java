package dev.pmtool.solver.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** A variable equals a function of some partitions' places, which is asked once those are fixed. */
public final class OnceFixed extends BoundsPropagator {
  private final List<Extent> extents;
  private final IntSupplier function;

  public OnceFixed(IntVar result, List<Extent> extents, IntSupplier function) {
    super(PropagatorPriority.LINEAR, variables(result, extents));
    this.extents = List.copyOf(extents);
    this.function = function;
  }

  private static IntVar[] variables(IntVar result, List<Extent> extents) {
    List<IntVar> all = new ArrayList<>(List.of(result));
    for (Extent extent : extents) {
      all.addAll(List.of(extent.start(), extent.end()));
    }
    return all.toArray(new IntVar[0]);
  }

  @Override
  void narrow() throws ContradictionException {
    for (Extent extent : extents) {
      if (!extent.isFixed() || extent.startAddress() >= extent.endAddress()) {
        return;
      }
    }
    vars[0].instantiateTo(function.getAsInt(), this);
  }
}
