package dev.pmtool.solver.constraint;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Ordering;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * The partitions of one region lie in the order of their ranks, without overlap. It also enforces
 * what a partition demands of its neighbours, which only the order tells: {@code align_next}, and
 * TrustZone's granules.
 */
public final class NoOverlap extends BoundsPropagator {
  /** The TrustZone side of a partition. Opposite sides may not share a granule. */
  public enum Side {
    SECURE,
    NON_SECURE,
    EITHER
  }

  /**
   * One partition.
   *
   * @param endStep what its end must be a multiple of. For the lowest partition, in front of which
   *     no padding may go, that holds for the next one's start instead
   * @param nextStep what the next partition's start must be a multiple of
   */
  public record Item(Extent extent, long endStep, long nextStep, Side side) {}

  /** How far the partitions seen so far reach, for a next one of each side. */
  private static final class Limit {
    private int secure;
    private int nonSecure;
    private int either;

    Limit(int start) {
      secure = start;
      nonSecure = start;
      either = start;
    }

    /** Takes in a partition, which keeps the opposite side away from its last granule too. */
    void raise(Side side, int edge, int granuleEdge) {
      either = Math.max(either, edge);
      secure = Math.max(secure, side == Side.NON_SECURE ? granuleEdge : edge);
      nonSecure = Math.max(nonSecure, side == Side.SECURE ? granuleEdge : edge);
    }

    int of(Side side) {
      return switch (side) {
        case SECURE -> secure;
        case NON_SECURE -> nonSecure;
        case EITHER -> either;
      };
    }
  }

  private final Ordering ordering;
  private final List<Item> items;
  private final Scale scale;
  private final Sectors granules;
  private final long firstStep;

  /**
   * Takes the items as the ordering numbers them.
   *
   * @param firstStep what the lowest partition's start must be a multiple of
   */
  public NoOverlap(Ordering ordering, List<Item> items, long granule, long firstStep) {
    super(PropagatorPriority.LINEAR, variables(ordering, items));
    this.ordering = ordering;
    this.items = List.copyOf(items);
    this.scale = items.get(0).extent().scale();
    this.granules = Sectors.uniform(Math.max(1, granule));
    this.firstStep = firstStep;
  }

  private static IntVar[] variables(Ordering ordering, List<Item> items) {
    List<IntVar> all = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      all.addAll(
          List.of(ordering.rank(i), items.get(i).extent().start(), items.get(i).extent().end()));
    }
    return all.toArray(new IntVar[0]);
  }

  /** Returns what the start of the partition at a rank must be a multiple of, given those below. */
  public long stepAt(int[] prefix, int rank) {
    if (rank == 0) {
      return firstStep;
    }
    Item below = items.get(prefix[rank - 1]);
    return rank == 1 ? Saturating.lcm(below.nextStep(), below.endStep()) : below.nextStep();
  }

  @Override
  void narrow() throws ContradictionException {
    int[] prefix = ordering.prefix();
    pushUp(prefix);
    pushDown(prefix);
  }

  /** Raises each start above the ends of the lower ranks. */
  private void pushUp(int[] prefix) throws ContradictionException {
    Limit floor = new Limit(0);
    for (int rank = 0; rank < prefix.length; rank++) {
      Item item = items.get(prefix[rank]);
      atLeast(item.extent().start(), floor.of(item.side()));
      align(item.extent().start(), stepAt(prefix, rank));
      align(item.extent().end(), rank == 0 ? 1 : item.endStep());
      int end = item.extent().end().getLB();
      floor.raise(item.side(), end, up(end, granules));
    }
    int next = up(floor.of(Side.EITHER), Sectors.uniform(stepAt(prefix, prefix.length)));
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (ordering.rank(i).getLB() >= prefix.length) {
        atLeast(item.extent().start(), Math.max(next, floor.of(item.side())));
        align(item.extent().end(), ordering.rank(i).getLB() == 0 ? 1 : item.endStep());
      }
    }
  }

  /** Lowers each end below the starts of the higher ranks. The limit is kept negated. */
  private void pushDown(int[] prefix) throws ContradictionException {
    Limit ceiling = new Limit(-Integer.MAX_VALUE);
    for (int i = 0; i < items.size(); i++) {
      if (ordering.rank(i).getLB() >= prefix.length) {
        lower(ceiling, items.get(i));
      }
    }
    for (int rank = prefix.length - 1; rank >= 0; rank--) {
      Item item = items.get(prefix[rank]);
      atMost(item.extent().end(), -ceiling.of(item.side()));
      lower(ceiling, item);
    }
  }

  private void lower(Limit ceiling, Item above) {
    int start = above.extent().start().getUB();
    ceiling.raise(above.side(), -start, -scale.down(granules.floor(scale.address(start))));
  }

  private void align(IntVar address, long step) throws ContradictionException {
    if (step > 1) {
      snap(address, scale, Sectors.uniform(step));
    }
  }

  private int up(int value, Sectors grid) {
    return scale.up(grid.ceiling(scale.address(value)));
  }
}
