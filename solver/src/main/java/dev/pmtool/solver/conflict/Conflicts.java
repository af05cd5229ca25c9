package dev.pmtool.solver.conflict;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.order.OrderModel;
import dev.pmtool.solver.order.OrderProblem;
import dev.pmtool.solver.order.Outcome;
import dev.pmtool.solver.order.Packing;
import dev.pmtool.solver.order.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Explains an order problem that has been proved impossible. */
public final class Conflicts {
  private static final int MOST_CLASHES = 5;
  private static final int MOST_IMPROVEMENTS = 16;

  private final RegionGraph graph;
  private final OrderProblem problem;

  /** The same problem in an area as large as addresses allow, where room is never short. */
  private final OrderProblem roomy;

  private final Budget budget = new Budget(Budget.STEPS);

  private Conflicts(RegionGraph graph, OrderProblem problem) {
    this.graph = graph;
    this.problem = problem;
    roomy = problem.withEnd(Saturating.TOO_LARGE - 1);
  }

  /** Returns the clashes among anchors and containers or, if there is none, the lack of room. */
  public static List<Failure> explain(RegionGraph graph, OrderProblem problem) {
    Conflicts conflicts = new Conflicts(graph, problem);
    List<Failure> clashes = conflicts.clashesOfOrder();
    return clashes.isEmpty() ? List.of(conflicts.lackOfRoom()) : clashes;
  }

  /** Returns the failure of a search that reached its limit: there may or may not be a layout. */
  public static Failure undecided(RegionGraph graph) {
    return new Failure(
        Diagnostic.error(
                Code.LIMIT,
                graph.region().at(),
                "the search for a layout of `"
                    + graph.region().name()
                    + "` reached its limit of "
                    + Budget.STEPS
                    + " steps; there may or may not be one")
            .note("the anchors and containers can be met, but no order tried fits")
            .hint("more room, or anchors that settle more of the order, make the search shorter"));
  }

  /** Returns the same for a complex region, with how much room would settle the question. */
  public static Failure undecided(RegionGraph graph, OrderProblem problem) {
    Diagnostic error = undecided(graph).diagnostic();
    Conflicts conflicts = new Conflicts(graph, problem);
    if (OrderModel.solve(conflicts.roomy, conflicts.budget) instanceof Outcome.Found found) {
      List<Place> places = conflicts.tightestFrom(found);
      long missing = conflicts.overflowOf(places);
      if (missing > 0) {
        return new Failure(
            error.note("the tightest order found needs " + Bytes.amount(missing) + " more"),
            Shortage.of(graph, places, missing).fixes());
      }
    }
    return new Failure(error);
  }

  private List<Failure> clashesOfOrder() {
    Predicate<List<Rule>> clashes = rules -> !OrderModel.isOrderable(problem.withRules(rules));
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.removeIf(Rule.Align.class::isInstance);
    List<Failure> failures = new ArrayList<>();
    while (failures.size() < MOST_CLASHES && clashes.test(rules)) {
      List<Rule> blamed = new MinimalClash<>(clashes).within(rules, Rule::at);
      failures.add(clash("no order of `" + graph.region().name() + "`", blamed));
      rules.removeAll(blamed);
    }
    return failures;
  }

  private Failure lackOfRoom() {
    long unpadded = 0;
    for (OrderProblem.Item item : problem.items()) {
      unpadded = Saturating.add(unpadded, item.leastSize());
    }

    if (unpadded > roomy.area().size()) {
      return Shortage.beyondCounting(graph);
    }
    Outcome outcome = OrderModel.solve(roomy, budget);
    if (!(outcome instanceof Outcome.Found found)) {
      return outcome instanceof Outcome.Impossible
          ? clash("no layout of `" + graph.region().name() + "`", blamedIn(roomy))
          : undecided(graph, problem);
    }
    List<Place> places = tightestFrom(found);
    long missing = overflowOf(places);
    Failure shortage = Shortage.of(graph, places, missing);
    if (unpadded > problem.area().size()) {
      return shortage;
    }
    List<Rule> blamed = blamedIn(problem);
    return new Failure(
        withRules(
            shortage.diagnostic().note("without padding all would fit; these rules call for it:"),
            blamed),
        Stream.concat(shortage.fixes().stream(), Fix.removing(blamed, graph).stream()).toList());
  }

  /** Starts from an order that fits some room, and looks for ones that need less. */
  private List<Place> tightestFrom(Outcome.Found found) {
    List<Place> places = Packing.tightest(roomy, found.names());
    for (int round = 0; round < MOST_IMPROVEMENTS; round++) {
      OrderProblem smaller = problem.withEnd(places.get(places.size() - 1).end() - 1);
      if (!(OrderModel.solve(smaller, budget) instanceof Outcome.Found better)) {
        break;
      }
      places = Packing.tightest(smaller, better.names());
    }
    return places;
  }

  private long overflowOf(List<Place> places) {
    return places.get(places.size() - 1).end() - problem.area().end();
  }

  /**
   * Returns the rules to blame. One is left out only if the rest are proved to clash without it, so
   * the result clashes even if the budget runs out.
   */
  private static List<Rule> blamedIn(OrderProblem impossible) {
    Budget trials = new Budget(Budget.STEPS);
    return new MinimalClash<Rule>(
            rules ->
                OrderModel.solve(impossible.withRules(rules), trials) instanceof Outcome.Impossible)
        .within(impossible.rules(), Rule::at);
  }

  private Failure clash(String subject, List<Rule> blamed) {
    List<String> owners = blamed.stream().map(Rule::partition).distinct().toList();
    String rules = blamed.size() == 1 ? "this rule" : "these " + blamed.size() + " rules";
    Diagnostic error =
        Diagnostic.error(
            Code.CONFLICT,
            blamed.get(0).at(),
            subject + " meets " + rules + " of " + Words.listed(owners));
    return new Failure(withRules(error, blamed), Fix.removing(blamed, graph));
  }

  /**
   * Adds a note for each rule, and for each {@code inside} that puts one of their partitions into a
   * container that is blamed.
   */
  private Diagnostic withRules(Diagnostic headline, List<Rule> blamed) {
    Diagnostic error = headline;
    Set<String> containers = new HashSet<>();
    Set<String> culprits = new LinkedHashSet<>();
    for (Rule rule : blamed) {
      String text = rule.describe();
      culprits.add(rule.partition());
      containers.add(rule.partition());
      if (rule instanceof Rule.Order order) {
        culprits.add(order.anchor());
        containers.add(order.anchor());
        if (!order.anchorLeaves().contains(order.anchor())) {
          text += ", which holds " + Words.listed(order.anchorLeaves());
        }
      }
      error = error.note(rule.at(), text);
    }
    for (String name : culprits) {
      Leaf leaf = graph.leaf(name).orElse(null);
      if (leaf != null && containers.contains(leaf.inside())) {
        error =
            error.note(
                requireNonNull(leaf.definition().inside()).at(),
                "`" + name + "` is inside `" + leaf.inside() + "`");
      }
    }
    return error;
  }
}
