package dev.pmtool.solver;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.conflict.Failure;
import dev.pmtool.solver.conflict.Fix;
import dev.pmtool.solver.explain.Explainer;
import dev.pmtool.solver.explain.Explanation;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Resolver;
import dev.pmtool.solver.place.Assembly;
import dev.pmtool.solver.place.Caveats;
import dev.pmtool.solver.place.ComplexRegion;
import dev.pmtool.solver.place.Placing;
import dev.pmtool.solver.place.SimpleRegion;
import dev.pmtool.solver.verify.Verifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Solves a problem, or says why it has no layout. */
public final class Solver {
  private static final int MOST_FIXES_TRIED = 4;
  private static final int MOST_FIXES_OFFERED = 2;

  private record Plain(Layout layout, Graph graph, List<Placing.Placed> placed)
      implements Solution {
    @Override
    public Explanation explain(String partition) {
      return new Explainer(graph, placed, layout).explain(partition);
    }
  }

  private Solver() {}

  /**
   * Returns the layout that a problem's rules give; the same one on every run.
   *
   * @throws Refusal if there is none, or the search reached its bound
   */
  public static Solution solve(Problem problem, Log log) {
    Graph graph = Resolver.resolve(problem, log);
    List<Placing.Placed> placed = new ArrayList<>();
    for (Placing placing : place(graph)) {
      if (placing instanceof Placing.Placed region) {
        placed.add(region);
      } else if (placing instanceof Placing.Failed failed) {
        report(failed, problem, log);
      }
    }
    log.stopOnErrors();
    Layout layout = Assembly.of(problem.regions(), placed, log).withDevice(problem.device());
    log.stopOnErrors();
    requireNone(Verifier.violations(graph, layout));
    Caveats.report(layout, placed, problem.statics(), log);
    return new Plain(layout, graph, placed);
  }

  /** Places every region but those that take a size from one that failed. */
  public static List<Placing> place(Graph graph) {
    List<Placing> placings = new ArrayList<>();
    Map<String, Long> dynamicSizes = new HashMap<>();
    for (RegionGraph region : graph.regions()) {
      if (!dynamicSizes.keySet().containsAll(region.needs())) {
        continue;
      }
      String dynamic = region.dynamic();
      Placing placing =
          dynamic == null
              ? SimpleRegion.place(region, dynamicSizes)
              : ComplexRegion.place(region, dynamicSizes);
      if (dynamic != null && placing instanceof Placing.Placed placed) {
        dynamicSizes.put(dynamic, placed.places().get(placed.rankOf(dynamic)).size());
      }
      placings.add(placing);
    }
    return placings;
  }

  /** Stops the run if the last check has found that a layout breaks a rule. */
  public static void requireNone(List<String> violations) {
    if (!violations.isEmpty()) {
      throw new Refusal(
          Diagnostic.error(
                  Code.INTERNAL,
                  Position.COMMAND_LINE,
                  "the layout failed its last check: " + String.join("; ", violations))
              .hint("this is a bug in pm; nothing was written"));
    }
  }

  /** Reports each failure, with those of its fixes that turn out to give a layout. */
  public static void report(Placing.Failed failed, Problem problem, Log log) {
    for (Failure failure : failed.failures().get()) {
      List<String> advice =
          failure.fixes().stream()
              .limit(MOST_FIXES_TRIED)
              .filter(fix -> hasLayout(fix.applyTo(problem)))
              .limit(MOST_FIXES_OFFERED)
              .map(Fix::advice)
              .toList();
      Diagnostic diagnostic = failure.diagnostic();
      for (String hint : advice) {
        diagnostic = diagnostic.hint(hint);
      }
      log.report(diagnostic);
    }
  }

  private static boolean hasLayout(Problem problem) {
    try {
      return place(Resolver.resolve(problem, new Log())).stream()
          .allMatch(Placing.Placed.class::isInstance);
    } catch (Refusal refusal) {
      return false;
    }
  }
}
