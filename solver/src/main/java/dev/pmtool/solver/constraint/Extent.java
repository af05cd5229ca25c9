package dev.pmtool.solver.constraint;

import org.chocosolver.solver.variables.IntVar;

/** The variables of one partition's place: {@code start + size = end}, in the units of a scale. */
public record Extent(IntVar start, IntVar size, IntVar end, Scale scale) {
  public boolean isFixed() {
    return start.isInstantiated() && end.isInstantiated();
  }

  /** Returns the address at which it starts, once that is fixed. */
  public long startAddress() {
    return scale.address(start.getValue());
  }

  /** Returns the first address past it, once that is fixed. */
  public long endAddress() {
    return scale.address(end.getValue());
  }
}
