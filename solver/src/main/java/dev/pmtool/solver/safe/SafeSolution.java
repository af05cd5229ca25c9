package dev.pmtool.solver.safe;

import dev.pmtool.analysis.check.Nvs;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.Solution;
import dev.pmtool.solver.explain.Explainer;
import dev.pmtool.solver.explain.Explanation;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.safe.model.Attempt;
import dev.pmtool.solver.safe.model.LayoutModel;
import dev.pmtool.solver.safe.model.Needs;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedLeaf;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.List;

/** A safe layout, and why its partitions have their sizes and places. */
record SafeSolution(Layout layout, Explainer plain, List<SafeSolver.Choice> choices)
    implements Solution {
  @Override
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (SafeSolver.Choice choice : choices) {
      for (RegionPlan regionPlan : choice.plan().regions()) {
        for (OuterPartition outer : regionPlan.outerPartitions()) {
          String growth = growthOf(regionPlan, outer);
          if (!growth.isEmpty()) {
            remarks.add(growth);
          }
          long sector =
              Nvs.mayBeIn(outer.role()) ? Nvs.unusableSector(placed(outer.name()), layout) : 0;
          if (sector > 0) {
            remarks.add(
                "`"
                    + outer.name()
                    + "` has sectors of "
                    + Bytes.human(sector)
                    + ", but "
                    + Nvs.LIMIT
                    + ": use ZMS there, or show pm `CONFIG_SETTINGS_NVS=y` with `--config`");
          }
        }
      }
      List<String> moved = displaced(choice);
      if (!moved.isEmpty()) {
        remarks.add(
            Words.listed(moved)
                + " left the preferred order; `pm explain "
                + moved.get(0)
                + "` with the same options says why");
      }
      if (choice.best().found().room() > 0
          && choice.plan().regions().get(0).region().memory().isFlash()) {
        remarks.add(room(choice));
        if (choice.plan().mainPair() != null) {
          remarks.add("MCUboot's trailer takes some of that; `pm check` gives the largest image");
        }
      }
    }
    return remarks;
  }

  @Override
  public Explanation explain(String name) {
    Partition partition = layout.partition(name).orElse(null);
    if (partition == null) {
      return plain.explain(name);
    }
    for (SafeSolver.Choice choice : choices) {
      for (RegionPlan regionPlan : choice.plan().regions()) {
        for (OuterPartition outer : regionPlan.outerPartitions()) {
          if (outer.holds(name) || (outer.name().equals(name) && !outer.isStatic())) {
            return new Explanation(
                Explainer.headline(partition), reasons(choice, regionPlan, outer, name));
          }
        }
        if (partition.isPadding() && partition.region().equals(regionPlan.region().name())) {
          return new Explanation(
              Explainer.headline(partition),
              List.of(
                  note(
                      "it is padding: no partition can use these bytes and keep to its sectors, its alignment and the slots' sizes")));
        }
      }
    }
    if (partition.role().has(Trait.RESERVED)) {
      return new Explanation(
          Explainer.headline(partition),
          List.of(
              new Diagnostic.Note(
                  partition.at(),
                  "it stands for a reserved area, which pm does not use; `--release "
                      + name
                      + "` frees it")));
    }
    return plain.explain(name);
  }

  private List<Diagnostic.Note> reasons(
      SafeSolver.Choice choice, RegionPlan regionPlan, OuterPartition outer, String name) {
    List<Diagnostic.Note> reasons = new ArrayList<>();
    if (!outer.name().equals(name)) {
      reasons.add(
          new Diagnostic.Note(
              outer.partition().at(),
              "it is a member of " + (outer.isStatic() ? "static `" : "`") + outer.name() + "`"));
    }
    PlannedLeaf own =
        outer.members().stream()
            .filter(member -> member.name().equals(name))
            .findFirst()
            .orElse(null);
    if (own != null) {
      reasons.add(new Diagnostic.Note(own.rules().sizeAt(), sizeRule(own)));
    }
    String growth = growthOf(regionPlan, outer);
    if (!outer.isStatic() && (outer.needsWholeSectors() || !growth.isEmpty())) {
      reasons.add(
          note(growth.isEmpty() ? "`" + outer.name() + "` needs " + Needs.sectors(outer) : growth));
    }
    for (Rule rule : regionPlan.graph().allRules()) {
      boolean concerns =
          rule.partition().equals(name)
              || (rule instanceof Rule.Order order && order.anchorLeaves().contains(name));
      boolean wish = rule instanceof Rule.Order order && order.anchorLeaves().isEmpty();
      if (concerns) {
        reasons.add(
            new Diagnostic.Note(
                rule.at(),
                wish ? rule.describe().replace("must lie", "would rather lie") : rule.describe()));
      }
    }
    if (choice.plan().beginsTheRegion(outer)) {
      reasons.add(note("the chip starts `" + outer.name() + "`, so that begins the region"));
    }
    if (displaced(choice).stream().anyMatch(outer::holds)) {
      reasons.add(note(whyNotPreferred(choice)));
    }
    OuterPartition application = choice.plan().application();
    if (choice.best().found().room() > 0
        && (outer.role().pair() != null
            || (application != null && application.name().equals(outer.name())))) {
      addRoom(choice, reasons);
    }
    return reasons;
  }

  private static String sizeRule(PlannedLeaf leaf) {
    String source = leaf.rules().sizeFrom();
    if (source == null) {
      return leaf.isElastic()
          ? "it is the dynamic partition, and takes what the others leave"
          : "its rule asks for " + Bytes.amount(leaf.bytes());
    }
    return leaf.isElastic()
        ? "it has a size that MCUboot accepts beside `" + source + "`"
        : "it shares the size of `" + source + "`";
  }

  /** Returns what grew in a partition and why; empty if nothing did. */
  private String growthOf(RegionPlan regionPlan, OuterPartition outer) {
    if (outer.isStatic() || outer.isElastic() || !outer.needsWholeSectors()) {
      return "";
    }
    PlannedLeaf growingMember = outer.growingMember();
    long asked = growingMember.bytes();
    for (String source : growingMember.sources()) {
      asked += placed(source).size();
    }
    if (regionPlan.isPadded(outer)) {
      return "`"
          + outer.name()
          + "` keeps its "
          + Bytes.human(asked)
          + " and is padded, since whole sectors would be too much to write-protect";
    }
    long size = placed(growingMember.name()).size();
    boolean blocks =
        outer.role().has(Trait.B0) && size > Saturating.roundUp(asked, regionPlan.sectorStep());
    return size == asked
        ? ""
        : "`"
            + growingMember.name()
            + "` grew from "
            + Bytes.human(asked)
            + " to "
            + Bytes.human(size)
            + ", since "
            + (outer.holds(outer.name()) ? "it" : "`" + outer.name() + "`")
            + " needs "
            + (blocks ? "whole write-protection blocks" : Needs.sectors(outer));
  }

  /** Returns the fewest leaves without which the rest are in the preferred order. */
  private static List<String> displaced(SafeSolver.Choice choice) {
    List<String> displaced = new ArrayList<>();
    for (int i = 0; i < choice.plan().regions().size(); i++) {
      displaced.addAll(
          Displacement.of(choice.plan().regions().get(i), choice.best().found().orders().get(i)));
    }
    return displaced;
  }

  private static String whyNotPreferred(SafeSolver.Choice choice) {
    Plan plan = choice.plan();
    Attempt.Found best = null;
    for (long low = 0, high = choice.best().found().room() - 1, asked = 0;
        low <= high;
        asked = (low + high) / 2) {
      if (Maximiser.search(new LayoutModel(plan).withRoom(asked).inOrder(plan.preferredOrders()))
          instanceof Attempt.Found found) {
        best = found;
        low = found.room() + 1;
      } else {
        high = asked - 1;
      }
    }
    return "it left its preferred place, since in the preferred order "
        + (best == null
            ? "no layout works on this device"
            : "the room would be "
                + Bytes.human(best.room())
                + ", not "
                + Bytes.human(choice.best().found().room()));
  }

  private static void addRoom(SafeSolver.Choice choice, List<Diagnostic.Note> reasons) {
    BestLayout best = choice.best();
    if (best.bound() > best.found().room()) {
      reasons.add(note(room(choice)));
      return;
    }
    reasons.add(note(room(choice) + "; any more would break one of these:"));
    reasons.addAll(
        Clash.notes(
            choice.plan(),
            Clash.against(choice.plan(), best.found().room() + choice.plan().roomStep())));
  }

  private static String room(SafeSolver.Choice choice) {
    BestLayout best = choice.best();
    return "the room for "
        + (choice.plan().mainPair() == null ? "the application" : "an update")
        + " is "
        + Bytes.amount(best.found().room())
        + (best.bound() > best.found().room()
            ? ", of at most " + Bytes.human(best.bound())
            : ", the most that is possible");
  }

  private Partition placed(String name) {
    return layout.partition(name).orElseThrow();
  }

  private static Diagnostic.Note note(String text) {
    return new Diagnostic.Note(Position.COMMAND_LINE, text);
  }
}
