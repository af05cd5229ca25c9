package dev.pmtool.solver.order;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.graph.Saturating;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The addresses for one order.
 *
 * <p>What lies below the first elastic partition is packed from the bottom, and what lies above the
 * last from the top. The dynamic partition is then as large as can be with no padding from the
 * first elastic partition to the last. Only if no size allows that is padding put between them.
 */
public final class Packing {
  /**
   * The most sizes to try. More than one is needed only if an elastic partition has two alignments
   * of which neither divides the other.
   */
  private static final int MOST_RESIDUES = 4096;

  private final OrderProblem problem;
  private final Alignments alignments;
  private final int[] order;
  private final long[] addresses;
  private int firstElastic = -1;
  private int lastElastic;

  private Packing(OrderProblem problem, Alignments alignments, int[] order) {
    this.problem = problem;
    this.alignments = alignments;
    this.order = order;
    addresses = new long[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      if (item(rank).isElastic()) {
        firstElastic = firstElastic < 0 ? rank : firstElastic;
        lastElastic = rank;
      }
    }
  }

  /**
   * Returns the partitions' places from the lowest, or nothing if they do not fit in this order.
   */
  static Optional<List<Place>> of(OrderProblem problem, Alignments alignments, int[] order) {
    return new Packing(problem, alignments, order).pack();
  }

  /** Returns the places of an order that fits the area, in the smallest area that it would fit. */
  public static List<Place> tightest(OrderProblem problem, List<String> names) {
    Map<String, Integer> indices = problem.indices();
    int[] order = names.stream().mapToInt(name -> requireNonNull(indices.get(name))).toArray();
    Alignments alignments = new Alignments(problem);
    long tooLow = problem.area().start();
    long enough = problem.area().end();
    while (enough - tooLow > 1) {
      long end = tooLow + (enough - tooLow) / 2;
      if (of(problem.withEnd(end), alignments, order).isPresent()) {
        enough = end;
      } else {
        tooLow = end;
      }
    }
    return of(problem.withEnd(enough), alignments, order).orElseThrow();
  }

  private Optional<List<Place>> pack() {
    long limit = packFromTop();
    if (limit <= problem.area().start()) {
      return Optional.empty();
    }
    long dynamicSize = largestWithoutPadding(limit);
    if (dynamicSize < 1) {
      dynamicSize = largestWithPadding(limit);
    }
    if (dynamicSize < 1) {
      return Optional.empty();
    }
    packFromBottom(lastElastic + 1, dynamicSize);
    List<Place> places = new ArrayList<>();
    for (int rank = 0; rank < order.length; rank++) {
      places.add(new Place(item(rank).name(), addresses[rank], item(rank).size(dynamicSize)));
    }
    return Optional.of(places);
  }

  /** Places what lies above the last elastic partition, and returns where that begins. */
  private long packFromTop() {
    long limit = problem.area().end();
    for (int rank = order.length - 1; rank > lastElastic; rank--) {
      limit = alignments.highestStart(order, rank, item(rank).fixed(), limit);
      addresses[rank] = limit;
    }
    return limit;
  }

  /** Places the lowest partitions as low as they go, and returns where they end. */
  private long packFromBottom(int count, long dynamicSize) {
    long reached = problem.area().start();
    for (int rank = 0; rank < count; rank++) {
      long size = item(rank).size(dynamicSize);
      addresses[rank] = alignments.lowestStart(order, rank, size, reached);
      reached = Saturating.add(addresses[rank], size);
    }
    return reached;
  }

  /**
   * Returns the largest dynamic size that needs no padding between the elastic partitions. Each
   * start and end among them is {@code shares * size + offset}, so each alignment allows only the
   * sizes with a certain remainder.
   */
  private long largestWithoutPadding(long limit) {
    long offset =
        Saturating.roundUp(
            packFromBottom(firstElastic, 0), alignments.startStep(order, firstElastic));
    long shares = 0;
    Congruence sizes = Congruence.ANY;
    for (int rank = firstElastic; rank <= lastElastic; rank++) {
      sizes = sizes.where(shares, offset, alignments.startStep(order, rank));
      shares = Saturating.add(shares, item(rank).shares());
      offset = Saturating.add(offset, item(rank).fixed());
      sizes = sizes.where(shares, offset, alignments.endStep(order, rank));
    }
    if (offset > limit) {
      return 0;
    }
    return sizes.atMost(shares == 0 ? 1 : (limit - offset) / shares);
  }

  private long largestWithPadding(long limit) {
    Congruence sizes = Congruence.ANY;
    long period = 1;
    for (int rank = firstElastic; rank <= lastElastic; rank++) {
      long start = alignments.startStep(order, rank);
      long end = alignments.endStep(order, rank);
      long common = Saturating.gcd(start, end);
      sizes = sizes.where(item(rank).shares(), item(rank).fixed(), common);
      if (item(rank).shares() > 0 && common < Math.min(start, end)) {
        period = Saturating.lcm(period, Saturating.lcm(start, end));
      }
    }
    // Among sizes a whole period apart, a smaller one never needs more room than a larger.
    period = Saturating.lcm(period, sizes.step());
    long least = sizes.atLeast(1);
    long most = Math.min(limit - problem.area().start(), Saturating.add(least, period - 1));
    if ((most - least) / sizes.step() > MOST_RESIDUES) {
      throw new Refusal(
          Code.LIMIT,
          Position.COMMAND_LINE,
          "the alignments around `"
              + item(firstElastic).name()
              + "` do not divide each other, and leave more than "
              + MOST_RESIDUES
              + " sizes to try; there may or may not be a layout");
    }
    long best = 0;
    for (long size = least;
        size <= most && size < Saturating.TOO_LARGE;
        size = Saturating.add(size, sizes.step())) {
      best = Math.max(best, largestInSteps(size, period, limit));
    }
    return best;
  }

  /** Returns the largest of {@code least}, {@code least + step} and so on that fits, or else 0. */
  private long largestInSteps(long least, long step, long limit) {
    long fitting = -1;
    long tooMany = (limit - least) / step + 1;
    while (tooMany - fitting > 1) {
      long steps = fitting + (tooMany - fitting) / 2;
      if (packFromBottom(lastElastic + 1, least + steps * step) <= limit) {
        fitting = steps;
      } else {
        tooMany = steps;
      }
    }
    return fitting < 0 ? 0 : least + fitting * step;
  }

  private OrderProblem.Item item(int rank) {
    return problem.items().get(order[rank]);
  }
}
