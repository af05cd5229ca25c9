package dev.pmtool.solver.place;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.conflict.Conflicts;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Size;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.OrderModel;
import dev.pmtool.solver.order.OrderProblem;
import dev.pmtool.solver.order.Outcome;
import dev.pmtool.solver.order.PreferredOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Places partitions around a dynamic one, in the preferred order or as close to it as can be. */
public final class ComplexRegion {
  /** The most ties to try the other way round, for the warning that the order is open. */
  private static final int MOST_TIES_TRIED = 16;

  /** Ties tried times partitions is at most this, so that a large region tries fewer. */
  private static final int MOST_PARTITIONS_TRIED = 4000;

  /** The searches for {@link #wishes} times partitions is at most this. */
  private static final int MOST_PARTITIONS_SEARCHED = 25_000;

  private final RegionGraph graph;
  private final String dynamic;
  private final PreferredOrder preferred;
  private final OrderProblem problem;
  private final Budget budget = new Budget(Budget.STEPS);
  private int partitionsSearched;

  private ComplexRegion(RegionGraph graph, Map<String, Long> dynamicSizes) {
    this.graph = graph;
    dynamic = requireNonNull(graph.dynamic());
    preferred = PreferredOrder.of(graph);
    Map<String, OrderProblem.Item> byName = new HashMap<>();
    for (Leaf leaf : graph.leaves()) {
      Size size = leaf.size();
      byName.put(
          leaf.name(),
          new OrderProblem.Item(
              leaf.name(),
              size.given(dynamicSizes),
              size.sharesOf(dynamic),
              leaf.name().equals(dynamic)));
    }
    List<OrderProblem.Item> items = new ArrayList<>();
    for (String name : preferred.names()) {
      items.add(requireNonNull(byName.get(name)));
    }
    problem = new OrderProblem(items, graph.rules(), graph.area(), true);
  }

  /** Takes the sizes of other regions' dynamic partitions, by name. */
  public static Placing place(RegionGraph graph, Map<String, Long> dynamicSizes) {
    return new ComplexRegion(graph, dynamicSizes).place();
  }

  private Placing place() {
    Outcome outcome = OrderModel.solve(problem, budget);
    if (outcome instanceof Outcome.Impossible) {
      return new Placing.Failed(() -> Conflicts.explain(graph, problem));
    }
    if (!(outcome instanceof Outcome.Found first)) {
      return new Placing.Failed(() -> List.of(Conflicts.undecided(graph, problem)));
    }
    boolean isPreferred = !preferred.stalled() && first.names().equals(preferred.names());
    Outcome.Found found =
        isPreferred ? first : grant(wishes(), new ArrayList<>(problem.rules()), first);
    return new Placing.Placed(graph, found.places(), isPreferred, openTies(found.names()), null);
  }

  /**
   * Returns {@code after: start} as a wish to lie below the dynamic partition, and {@code before:
   * end} as one to lie above it. Earlier wishes are granted first, so those that pm only assumed
   * come last.
   */
  private List<Rule.Order> wishes() {
    List<Rule.Order> written = new ArrayList<>();
    List<Rule.Order> assumed = new ArrayList<>();
    for (Leaf leaf : graph.leaves()) {
      for (Rule.Order edge : leaf.anchors().rules()) {
        if (edge.anchorLeaves().isEmpty() && !leaf.name().equals(dynamic)) {
          Placement.Side side =
              edge.anchor().equals(Rule.START) ? Placement.Side.BEFORE : Placement.Side.AFTER;
          (leaf.anchors().assumed() ? assumed : written)
              .add(new Rule.Order(leaf.name(), side, dynamic, List.of(dynamic), edge.at()));
        }
      }
    }
    written.addAll(assumed);
    return written;
  }

  /** Adds to the rules as many wishes as leave a layout, halving any batch that does not. */
  private Outcome.Found grant(List<Rule.Order> wishes, List<Rule> rules, Outcome.Found best) {
    if (partitionsSearched > MOST_PARTITIONS_SEARCHED) {
      return best;
    }
    List<Rule> trial = new ArrayList<>(rules);
    trial.addAll(wishes);
    Outcome outcome = meets(best.names(), wishes) ? best : search(trial);
    if (outcome instanceof Outcome.Found better) {
      rules.addAll(wishes);
      return better;
    }
    if (wishes.size() == 1) {
      return best;
    }
    int half = wishes.size() / 2;
    return grant(
        wishes.subList(half, wishes.size()), rules, grant(wishes.subList(0, half), rules, best));
  }

  private Outcome search(List<Rule> rules) {
    partitionsSearched += problem.items().size();
    return OrderModel.solve(problem.withRules(rules), budget);
  }

  private boolean meets(List<String> order, List<Rule.Order> wishes) {
    List<String> below = order.subList(0, order.indexOf(dynamic));
    for (Rule.Order wish : wishes) {
      if (below.contains(wish.partition()) != (wish.side() == Placement.Side.BEFORE)) {
        return false;
      }
    }
    return true;
  }

  private List<PreferredOrder.Tie> openTies(List<String> chosen) {
    List<PreferredOrder.Tie> ties = preferred.ties();
    List<PreferredOrder.Tie> open = new ArrayList<>();
    int most = Math.min(MOST_TIES_TRIED, MOST_PARTITIONS_TRIED / chosen.size());
    for (PreferredOrder.Tie tie : ties.subList(0, Math.min(ties.size(), most))) {
      PreferredOrder other = preferred.reversing(tie);
      if (!other.stalled()
          && !other.names().equals(chosen)
          && OrderModel.accepts(problem, other.names())) {
        open.add(tie);
      }
    }
    return open;
  }
}
