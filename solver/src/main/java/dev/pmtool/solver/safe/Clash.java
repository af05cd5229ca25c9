package dev.pmtool.solver.safe;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.conflict.MinimalClash;
import dev.pmtool.solver.order.Budget;
import dev.pmtool.solver.safe.model.Attempt;
import dev.pmtool.solver.safe.model.LayoutModel;
import dev.pmtool.solver.safe.model.Needs;
import dev.pmtool.solver.safe.model.Requirement;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Says why there is no safe layout, or none with more room: the few requirements that clash. */
final class Clash {
  /** Many searches are made, so each gets few steps. One that ends open counts as no clash. */
  private static final long STEPS_OF_A_TRIAL = 40_000;

  private static final int MOST_LISTED = 12;

  private Clash() {}

  /** Returns the error for a plan for which no layout was found. */
  static Diagnostic explain(Plan plan, Problem problem) {
    boolean certain = Maximiser.search(new LayoutModel(plan)) instanceof Attempt.Impossible;
    List<Requirement> blamed = certain ? against(plan, 0) : new LayoutModel(plan).requirements();
    Position at = Position.COMMAND_LINE;
    for (Requirement requirement : blamed) {
      boolean own =
          requirement.kind() == Requirement.Kind.SIZE
              || requirement.kind() == Requirement.Kind.RULE;
      at = own || at.line() == 0 ? requirement.at() : at;
    }
    Diagnostic error =
        certain
            ? Diagnostic.error(
                Code.NO_SPACE, at, "no layout works on this device, since these cannot all hold")
            : Diagnostic.error(
                Code.LIMIT,
                Position.COMMAND_LINE,
                "the search reached its limit before it found a safe layout; there may or may not be one");
    for (Diagnostic.Note note : certain ? notes(plan, blamed) : List.<Diagnostic.Note>of()) {
      error = error.note(note.at(), note.message());
    }
    for (String remedy : new Remedies(plan, problem).against(blamed)) {
      error = error.hint(remedy);
    }
    return error;
  }

  /** Returns requirements that rule out so much room, none of which can be left out. */
  static List<Requirement> against(Plan plan, long room) {
    List<Requirement> all = new LayoutModel(plan).requirements();
    Budget budget = new Budget(Budget.STEPS);
    MinimalClash<Requirement> clash =
        new MinimalClash<>(
            kept -> {
              List<Requirement> waived = new ArrayList<>(all);
              waived.removeAll(new HashSet<>(kept));
              budget.spend(all.size() * 100L);
              return budget.left() > 0
                  && new LayoutModel(plan, waived).withRoom(room).search(budget, STEPS_OF_A_TRIAL)
                      instanceof Attempt.Impossible;
            });
    return clash.within(all, Requirement::at);
  }

  /** Returns a sentence for each requirement, and for what is never waived: slots and sectors. */
  static List<Diagnostic.Note> notes(Plan plan, List<Requirement> blamed) {
    List<Diagnostic.Note> notes = new ArrayList<>();
    for (Requirement requirement : blamed.subList(0, Math.min(blamed.size(), MOST_LISTED))) {
      notes.add(new Diagnostic.Note(requirement.at(), requirement.sentence()));
    }
    if (blamed.size() > MOST_LISTED) {
      notes.add(
          new Diagnostic.Note(
              Position.COMMAND_LINE,
              "and "
                  + (blamed.size() - MOST_LISTED)
                  + " more, about "
                  + Words.listed(
                      blamed.stream()
                          .skip(MOST_LISTED)
                          .map(Requirement::subject)
                          .distinct()
                          .toList())));
    }
    List<String> waivable =
        new LayoutModel(plan)
            .requirements().stream()
                .filter(each -> each.kind() == Requirement.Kind.SIZE)
                .map(Requirement::subject)
                .toList();
    for (RegionPlan regionPlan : plan.regions()) {
      for (OuterPartition outer : regionPlan.outerPartitions()) {
        if (!outer.isStatic() && !waivable.contains(outer.name())) {
          notes.add(new Diagnostic.Note(outer.partition().at(), Needs.of(outer)));
        }
      }
    }
    for (RegionPlan regionPlan : plan.regions()) {
      notes.add(new Diagnostic.Note(Position.COMMAND_LINE, describe(regionPlan.region())));
    }
    return notes;
  }

  private static String describe(Region region) {
    List<String> runs = new ArrayList<>();
    for (Sectors.Run run :
        region.sectors().isKnown()
            ? region.sectors().within(region.base(), region.end())
            : List.<Sectors.Run>of()) {
      runs.add(
          (runs.isEmpty() ? Words.count(run.count(), "sector") : run.count())
              + " of "
              + Bytes.human(run.size()));
    }
    return "`"
        + region.name()
        + "` is "
        + region.range()
        + (runs.isEmpty() ? "" : ": " + String.join(", then ", runs));
  }
}
