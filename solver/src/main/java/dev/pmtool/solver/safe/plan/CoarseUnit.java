package dev.pmtool.solver.safe.plan;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.graph.Rule;

/**
 * In a huge memory the model counts in {@linkplain Plan#unit units} of several bytes, and rounds
 * sizes up to them. This refuses the rules that such rounding would break.
 */
final class CoarseUnit {
  private CoarseUnit() {}

  static void requireExact(Plan plan) {
    long unit = plan.unit();
    for (RegionPlan region : plan.regions()) {
      for (PlannedLeaf leaf : region.leaves()) {
        Amount pin = region.graph().dynamic() == null ? leaf.rules().definition().address() : null;
        if (pin != null && pin.bytes() % unit != 0) {
          throw refusal(pin.at(), "the `address` of `" + leaf.name() + "`", unit);
        }
        for (Rule.Align align : leaf.rules().alignments()) {
          if (align.edge() == Placement.Edge.END
              && leaf.bytes() % Math.min(unit, align.bytes()) != 0) {
            throw refusal(
                align.at(), "the size of `" + leaf.name() + "`, which aligns its end,", unit);
          }
        }
      }
    }
  }

  private static Refusal refusal(Position at, String subject, long unit) {
    return new Refusal(
        Code.LIMIT,
        at,
        "with a memory of more than 256 MiB, `--safe` needs "
            + subject
            + " to be a multiple of "
            + unit);
  }
}
