package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * A partition ends at the first sector boundary that gives it the bytes and the number of sectors
 * that it needs, and no later.
 */
public final class Growth extends BoundsPropagator {
  private final Scale scale;
  private final Sectors sectors;
  private final int leastSectors;
  private final Sectors blocks;

  /** Takes as {@code step} a number that the end must be a multiple of as well; 1 for none. */
  public Growth(
      IntVar start,
      IntVar needed,
      IntVar end,
      Scale scale,
      Sectors sectors,
      int leastSectors,
      long step) {
    super(PropagatorPriority.TERNARY, start, needed, end);
    this.scale = scale;
    this.sectors = sectors;
    this.leastSectors = leastSectors;
    this.blocks = Sectors.uniform(step);
  }

  /** The end rises with the start and with the need, so each bound follows from the others'. */
  @Override
  void narrow() throws ContradictionException {
    IntVar start = vars[0];
    IntVar needed = vars[1];
    IntVar end = vars[2];
    atLeast(end, endOf(start.getLB(), needed.getLB()));
    atMost(end, endOf(start.getUB(), needed.getUB()));
    atLeast(start, firstReaching(true, needed.getUB(), end.getLB()));
    atMost(start, firstReaching(true, needed.getLB(), end.getUB() + 1) - 1);
    atLeast(needed, firstReaching(false, start.getUB(), end.getLB()));
    atMost(needed, firstReaching(false, start.getLB(), end.getUB() + 1) - 1);
  }

  /** Returns the least start, or else the least need, that with the other gives at least an end. */
  private int firstReaching(boolean ofStart, int other, int end) {
    IntVar variable = vars[ofStart ? 0 : 1];
    int low = variable.getLB();
    int high = variable.getUB() + 1;
    // Most passes move no bound, so the two ends are tried before any halving.
    for (int tried = 0; low < high; tried++) {
      int middle = tried == 0 ? low : tried == 1 ? high - 1 : (low + high) >>> 1;
      if ((ofStart ? endOf(middle, other) : endOf(other, middle)) >= end) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private int endOf(int start, int needed) {
    long counted = sectors.startOf(sectors.indexOf(scale.address(start)) + leastSectors);
    long end = Math.max(scale.address(start + needed), counted);
    return scale.up(sectors.ceiling(blocks.ceiling(end)));
  }
}
