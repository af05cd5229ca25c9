package dev.pmtool.solver.safe;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.ReservedPartitions;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Resolver;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.Planner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A problem made ready for a safe solve.
 *
 * @param statics the static file's entries, and a partition for each reserved area
 * @param draft every partition with its role
 */
record SafeProblem(Problem problem, List<Partition> statics, Graph graph, Layout draft) {
  /**
   * Resolves a problem's names and roles.
   *
   * @throws Refusal for every mistake that shows without solving
   */
  static SafeProblem of(Problem problem, Log log) {
    List<Partition> statics =
        withSlotSpans(
            problem.device(), ReservedPartitions.pin(problem.statics(), problem.device(), true));
    Graph graph =
        Resolver.resolveForSafety(
            new Problem(problem.device(), problem.definitions(), statics), log);
    SafeProblem safe =
        new SafeProblem(problem, statics, graph, Planner.draft(problem.device(), graph));
    for (RegionGraph region : graph.regions()) {
      safe.requireSectors(region, log);
    }
    WholeSlots.require(problem, graph, log);
    log.stopOnErrors();
    return safe;
  }

  /** Returns the plan of all flash regions, which are solved together; null if there is none. */
  @Nullable Plan flash() {
    List<RegionGraph> regions = new ArrayList<>();
    for (RegionGraph region : graph.regions()) {
      if (region.region().memory().isFlash() && isInUse(region)) {
        regions.add(region.region().isOnChipFlash() ? 0 : regions.size(), region);
      }
    }
    return regions.isEmpty() ? null : Planner.plan(draft, regions, statics);
  }

  /** A static primary slot holds the dynamic partition even if its entry has no {@code span}. */
  private static List<Partition> withSlotSpans(Device device, List<Partition> statics) {
    List<Partition> known = new ArrayList<>();
    for (Partition entry : statics) {
      if (device.region(entry.region()).isPresent()) {
        known.add(entry);
      }
    }
    List<Partition> all = new ArrayList<>(statics);
    List<Partition> withRoles = Roles.assign(new Layout(device, known)).partitions();
    for (Partition slot : withRoles) {
      Role.Pair pair = slot.role().pair();
      if (pair != null
          && pair.primary()
          && pair.image() == 0
          && !slot.isContainer()
          && slot.region().equals(Region.FLASH)) {
        Set<String> span = new LinkedHashSet<>();
        for (Partition entry : withRoles) {
          if (!entry.name().equals(slot.name())
              && slot.covers(entry)
              && !entry.isContainer()
              && entry.role().within().contains(slot.name())) {
            span.add(entry.name());
          }
        }
        span.add(Partition.APP);
        all.replaceAll(
            entry -> entry.name().equals(slot.name()) ? entry.withSpan(List.copyOf(span)) : entry);
      }
    }
    return all;
  }

  private static boolean isInUse(RegionGraph region) {
    for (Partition partition : region.statics()) {
      if (!partition.isFiller()) {
        return true;
      }
    }
    return !region.leaves().isEmpty();
  }

  private void requireSectors(RegionGraph graph, Log log) {
    Region region = graph.region();
    if (region.memory().isFlash() && isInUse(graph) && !region.sectors().isKnown()) {
      log.report(
          Diagnostic.error(
                  Code.MISSING,
                  region.at(),
                  "`--safe` needs the erase sectors of `"
                      + region.name()
                      + "`, and nothing gives them")
              .hint(
                  "give their size, as in `--erase-size "
                      + region.name()
                      + "=4K`, or list them, as in `--erase-size "
                      + region.name()
                      + "=4x16K,64K,7x128K`"));
    }
  }
}
