package dev.pmtool.solver.safe;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.Solution;
import dev.pmtool.solver.Solver;
import dev.pmtool.solver.explain.Explainer;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Size;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.place.Assembly;
import dev.pmtool.solver.place.Caveats;
import dev.pmtool.solver.place.ComplexRegion;
import dev.pmtool.solver.place.Placing;
import dev.pmtool.solver.place.SimpleRegion;
import dev.pmtool.solver.safe.model.Attempt;
import dev.pmtool.solver.safe.model.LayoutModel;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.Planner;
import dev.pmtool.solver.safe.plan.RegionPlan;
import dev.pmtool.solver.verify.Verifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Solves a problem for its device: the layout has no fault, and the most room for an update. */
public final class SafeSolver {
  private final SafeProblem problem;
  private final Log log;
  private final Map<String, Placing.Placed> placed = new LinkedHashMap<>();
  private final List<Choice> choices = new ArrayList<>();

  /** What was chosen for the regions of one plan. */
  record Choice(Plan plan, BestLayout best) {}

  private SafeSolver(SafeProblem problem, Log log) {
    this.problem = problem;
    this.log = log;
  }

  /**
   * Returns the best layout; the same one on every run.
   *
   * @throws Refusal if there is none, or the search reached its limit before it found one
   */
  public static Solution solve(Problem problem, Log log) {
    SafeSolver solver = new SafeSolver(SafeProblem.of(problem, log), log);
    solver.placeFlash();
    solver.placeTheRest();
    log.stopOnErrors();
    List<Placing.Placed> regions = List.copyOf(solver.placed.values());
    Layout layout = Assembly.of(problem.regions(), regions, true, log).withDevice(problem.device());
    log.stopOnErrors();
    Graph graph = solver.graphAsPlaced();
    Solver.requireNone(Verifier.violations(graph, layout, true));
    LastCheck.report(layout, solver.problem.statics(), log);
    log.stopOnErrors();
    Caveats.ofStatics(layout, regions, problem.statics(), log);
    return new SafeSolution(layout, new Explainer(graph, regions, layout), solver.choices);
  }

  private void placeFlash() {
    Plan plan = problem.flash();
    if (plan != null) {
      choose(plan, plainPlaces(plan));
    }
  }

  /** RAM and registers are placed as in a plain solve, unless TrustZone forbids that. */
  private void placeTheRest() {
    Map<String, Long> dynamicSizes = new HashMap<>();
    for (RegionGraph region : problem.graph().regions()) {
      String name = region.region().name();
      if (!placed.containsKey(name) && dynamicSizes.keySet().containsAll(region.needs())) {
        RegionGraph sized = withGrownSizes(region);
        Placing plain =
            sized.dynamic() == null
                ? SimpleRegion.place(sized, dynamicSizes)
                : ComplexRegion.place(sized, dynamicSizes);
        if (plain instanceof Placing.Failed failed) {
          Solver.report(failed, problem.problem(), log);
        } else if (plain instanceof Placing.Placed usual) {
          placed.put(name, usual);
          keepTrustZoneApart(usual);
        }
      }
      Placing.Placed done = placed.get(name);
      String dynamic = region.dynamic();
      if (done != null && dynamic != null) {
        dynamicSizes.put(dynamic, done.places().get(done.rankOf(dynamic)).size());
      }
    }
  }

  private void keepTrustZoneApart(Placing.Placed ram) {
    if (ram.graph().region().memory().secureGranule() == 0 || ram.graph().dynamic() == null) {
      return;
    }
    Plan plan = Planner.plan(problem.draft(), List.of(ram.graph()), problem.statics());
    boolean split = false;
    for (PlannedLeaf leaf : plan.regions().get(0).leaves()) {
      split |= leaf.role().has(Trait.NON_SECURE);
    }
    if (split && !(new LayoutModel(plan).judge(List.of(ram.places())) instanceof Attempt.Found)) {
      choose(plan, null);
    }
  }

  private void choose(Plan plan, @Nullable List<List<Place>> plain) {
    BestLayout best = Maximiser.run(plan, plain).orElse(null);
    if (best == null) {
      LastCheck.requireUsableMode(problem.draft(), log);
      throw new Refusal(Clash.explain(plan, problem.problem()));
    }
    choices.add(new Choice(plan, best));
    for (Placing.Placed region : SafePlacing.of(plan, best.found())) {
      placed.put(region.graph().region().name(), region);
    }
    if (best.bound() > best.found().room()) {
      log.report(
          Diagnostic.warning(
                  Code.LIMIT,
                  Position.COMMAND_LINE,
                  "the search reached its limit: this layout is safe, but another may have up to "
                      + Bytes.amount(best.bound() - best.found().room())
                      + " more room")
              .hint("anchors between the partitions, or fewer alignments, shorten the search"));
    }
  }

  /** Returns where a plain solve puts a plan's leaves; null if it fails. */
  private @Nullable List<List<Place>> plainPlaces(Plan plan) {
    List<RegionGraph> flash = new ArrayList<>();
    for (RegionGraph region : problem.graph().regions()) {
      if (region.region().memory().isFlash()) {
        flash.add(region);
      }
    }
    Map<String, List<Place>> byRegion = new HashMap<>();
    for (Placing placing : Solver.place(new Graph(flash, Map.of()))) {
      if (placing instanceof Placing.Placed region) {
        byRegion.put(region.graph().region().name(), region.places());
      }
    }
    List<List<Place>> places = new ArrayList<>();
    for (RegionPlan regionPlan : plan.regions()) {
      List<Place> inRegion = byRegion.get(regionPlan.region().name());
      if (inRegion == null) {
        return null;
      }
      places.add(inRegion);
    }
    return places;
  }

  /** Gives each partition that shares the size of flash partitions the size that those came to. */
  private RegionGraph withGrownSizes(RegionGraph region) {
    List<Leaf> leaves = new ArrayList<>();
    for (Leaf leaf : region.leaves()) {
      long bytes = leaf.sizeFrom() == null ? 0 : placedSize(leaf.sizeFrom());
      leaves.add(
          bytes == 0
              ? leaf
              : new Leaf(
                  leaf.definition(),
                  new Size(bytes, Map.of()),
                  leaf.sizeFrom(),
                  leaf.inside(),
                  leaf.anchors(),
                  leaf.alignments()));
    }
    return new RegionGraph(
        region.region(),
        region.area(),
        region.dynamic(),
        leaves,
        region.containers(),
        region.statics());
  }

  private long placedSize(String name) {
    Partition source = problem.draft().partition(name).orElseThrow();
    Placing.Placed region = placed.get(source.region());
    long bytes = 0;
    for (Place place : region == null ? List.<Place>of() : region.places()) {
      bytes += place.name().equals(name) || source.span().contains(place.name()) ? place.size() : 0;
    }
    return bytes;
  }

  private Graph graphAsPlaced() {
    List<RegionGraph> regions = new ArrayList<>();
    for (Placing.Placed region : placed.values()) {
      regions.add(region.graph());
    }
    return new Graph(regions, problem.graph().omitted());
  }
}
