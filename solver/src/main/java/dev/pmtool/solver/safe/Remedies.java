package dev.pmtool.solver.safe;

import dev.pmtool.analysis.check.Mcuboot;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.solver.conflict.Fix;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.safe.model.Attempt;
import dev.pmtool.solver.safe.model.LayoutModel;
import dev.pmtool.solver.safe.model.Requirement;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds changes to a problem after which it has a safe layout. Each is checked by solving again.
 */
final class Remedies {
  private static final int MOST_OFFERED = 3;
  private static final int MOST_TRIED_OF_A_KIND = 4;
  private static final long STEPS_OF_A_TRIAL = 40_000;

  private final Plan plan;
  private final Problem problem;
  private final List<String> found = new ArrayList<>();

  Remedies(Plan plan, Problem problem) {
    this.plan = plan;
    this.problem = problem;
  }

  /** Returns advice, with those changes first that cost the least. */
  List<String> against(List<Requirement> blamed) {
    if (!plan.regions().get(0).region().memory().isFlash()) {
      return List.of();
    }
    List<Leaf> largestFirst =
        of(Requirement.Kind.SIZE, blamed).stream()
            .flatMap(size -> leafOf(size).stream())
            .sorted(Comparator.comparingLong(leaf -> -leaf.size().fixed()))
            .limit(MOST_TRIED_OF_A_KIND)
            .toList();
    if (!of(Requirement.Kind.SWAP_MODE, blamed).isEmpty()) {
      tryModes(List.of(SwapMode.MOVE, SwapMode.OFFSET, SwapMode.OVERWRITE, SwapMode.XIP));
    }
    if (!of(Requirement.Kind.SECTOR_LIMIT, blamed).isEmpty()) {
      offer(
          "with no `--max-sectors` (CONFIG_BOOT_MAX_IMG_SECTORS_AUTO) there is a layout",
          on(problem.device().withBoot(problem.device().boot().withoutSectorLimit())));
    }
    if (!of(Requirement.Kind.SETTINGS_BACKEND, blamed).isEmpty()) {
      offer(
          "with `CONFIG_SETTINGS_ZMS=y` in place of NVS there is a layout",
          on(new Device(problem.regions(), problem.device().boot(), false)));
    }
    for (Leaf leaf : largestFirst) {
      if (trySmaller(leaf)) {
        break;
      }
    }
    of(Requirement.Kind.RESERVED_AREA, blamed).stream()
        .limit(MOST_TRIED_OF_A_KIND)
        .forEach(this::tryReleasing);
    of(Requirement.Kind.RULE, blamed).stream()
        .limit(MOST_TRIED_OF_A_KIND)
        .forEach(this::tryWithoutRule);
    largestFirst.stream()
        .filter(leaf -> plan.first().stream().noneMatch(outer -> outer.holds(leaf.name())))
        .forEach(this::tryWithoutPartition);
    return found;
  }

  private void tryModes(List<SwapMode> modes) {
    Boot boot = problem.device().boot();
    for (SwapMode mode : modes) {
      boolean builds = Mcuboot.builds(mode, plan.regions().get(0).region().memory().writeSize());
      if (mode != boot.mode()
          && builds
          && offer(
              "with `--swap " + mode.keyword() + "`, and MCUboot built for it, there is a layout",
              on(problem.device().withBoot(boot.withMode(mode))))) {
        return;
      }
    }
  }

  /** Looks for the largest size that works. */
  private boolean trySmaller(Leaf leaf) {
    if (found.size() >= MOST_OFFERED) {
      return false;
    }
    RegionPlan regionPlan = regionOf(leaf.name()).orElseThrow();
    long step = regionPlan.sectorStep();
    long low = 0;
    long most = Math.min(leaf.size().fixed() - 1, regionPlan.region().size());
    long high = leaf.sizeFrom() == null ? most / step : 0;
    for (long middle = 1; low < high; middle = (low + high + 1) / 2) {
      if (hasLayout(Fix.resizing(leaf, middle * step).applyTo(problem))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low > 0 && found.add(Fix.resizing(leaf, low * step).advice());
  }

  private void tryReleasing(Requirement area) {
    List<Region> regions = new ArrayList<>();
    for (Region region : problem.regions()) {
      regions.add(
          region.withMemory(
              region
                  .memory()
                  .withReserved(
                      region.memory().reserved().stream()
                          .filter(other -> !other.name().equals(area.subject()))
                          .toList())));
    }
    List<Partition> statics =
        problem.statics().stream().filter(entry -> !entry.name().equals(area.subject())).toList();
    offer(
        "with `--release "
            + area.subject()
            + "` there is a layout, if nothing needs what that area holds",
        new Problem(problem.device().withRegions(regions), problem.definitions(), statics));
  }

  private void tryWithoutRule(Requirement requirement) {
    for (RegionPlan regionPlan : plan.regions()) {
      List<Rule> rules =
          regionPlan.graph().allRules().stream()
              .filter(rule -> rule.describe().equals(requirement.sentence()))
              .toList();
      for (Fix fix : Fix.removing(rules, regionPlan.graph())) {
        offer(fix.advice(), fix.applyTo(problem));
      }
    }
  }

  private void tryWithoutPartition(Leaf leaf) {
    if (found.isEmpty()) {
      offer(
          "without `" + leaf.name() + "` there is a layout",
          Fix.resizing(leaf, 0).applyTo(problem));
    }
  }

  private boolean offer(String advice, Problem changed) {
    return found.size() < MOST_OFFERED && hasLayout(changed) && found.add(advice);
  }

  private static boolean hasLayout(Problem changed) {
    try {
      Plan flash = SafeProblem.of(changed, new Log()).flash();
      return flash == null
          || new LayoutModel(flash).search(new Budget(STEPS_OF_A_TRIAL), STEPS_OF_A_TRIAL)
              instanceof Attempt.Found;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private Problem on(Device device) {
    return new Problem(device, problem.definitions(), problem.statics());
  }

  private Optional<RegionPlan> regionOf(String leaf) {
    return plan.regions().stream()
        .filter(regionPlan -> regionPlan.graph().leaf(leaf).isPresent())
        .findFirst();
  }

  private Optional<Leaf> leafOf(Requirement size) {
    return regionOf(size.subject()).flatMap(regionPlan -> regionPlan.graph().leaf(size.subject()));
  }

  private static List<Requirement> of(Requirement.Kind kind, List<Requirement> blamed) {
    return blamed.stream().filter(requirement -> requirement.kind() == kind).toList();
  }
}
