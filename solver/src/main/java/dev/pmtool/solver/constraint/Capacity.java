package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.solver.graph.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * The partitions that must start at or above an address fit into the free space from there on. This
 * forbids no valid layout, but proves that there is no more room without trying every order.
 *
 * <p>Space is counted in bytes, in whole sectors, and in the multiples of each alignment, since a
 * partition that starts on such a multiple covers one for every part of a step that it has.
 */
public final class Capacity extends BoundsPropagator {
  /**
   * One partition.
   *
   * @param startStep what its start is a multiple of
   * @param leastSectors the fewest whole sectors that it has; 0 if it may share sectors
   */
  public record Item(Extent extent, long startStep, int leastSectors) {}

  private final List<Item> items;
  private final List<Area> free;
  private final Sectors sectors;
  private final Scale scale;
  private final long largestSector;
  private final Set<Long> steps = new TreeSet<>(Set.of(1L));

  /** Takes partitions that do not overlap, and the areas that they may use. */
  public Capacity(List<Item> items, List<Area> free, Sectors sectors) {
    super(PropagatorPriority.QUADRATIC, variables(items));
    this.items = new ArrayList<>(items);
    this.free = List.copyOf(free);
    this.sectors = sectors;
    this.scale = items.get(0).extent().scale();
    this.largestSector = sectors.largestSize();
    for (Item item : items) {
      steps.add(item.startStep());
    }
  }

  private static IntVar[] variables(List<Item> items) {
    List<IntVar> all = new ArrayList<>();
    for (Item item : items) {
      all.addAll(List.of(item.extent().start(), item.extent().size()));
    }
    return all.toArray(new IntVar[0]);
  }

  @Override
  void narrow() throws ContradictionException {
    items.sort((a, b) -> Integer.compare(b.extent().start().getLB(), a.extent().start().getLB()));
    for (long step : steps) {
      long needed = 0;
      for (Item item : items) {
        needed +=
            item.startStep() % step == 0
                ? (leastBytes(item) + step - 1) / step
                : leastBytes(item) / step;
        require(needed <= multiplesFrom(lowestStart(item), step));
      }
    }
    long needed = 0;
    for (Item item : items) {
      if (item.leastSectors() > 0) {
        needed +=
            Math.max(item.leastSectors(), (leastBytes(item) + largestSector - 1) / largestSector);
        require(needed <= sectorsFrom(lowestStart(item)));
      }
    }
  }

  private void require(boolean holds) throws ContradictionException {
    if (!holds) {
      fails();
    }
  }

  private long leastBytes(Item item) {
    return item.extent().size().getLB() * scale.unit();
  }

  private long lowestStart(Item item) {
    return scale.address(item.extent().start().getLB());
  }

  private long multiplesFrom(long address, long step) {
    long count = 0;
    for (Area area : free) {
      long from = Math.max(address, area.start());
      count += Math.max(0, Math.floorDiv(area.end() - 1, step) - Math.floorDiv(from - 1, step));
    }
    return count;
  }

  private long sectorsFrom(long address) {
    long count = 0;
    for (Area area : free) {
      count +=
          sectors.count(
              sectors.ceiling(Math.max(address, area.start())), sectors.floor(area.end()));
    }
    return count;
  }
}
