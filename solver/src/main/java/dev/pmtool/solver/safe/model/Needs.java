package dev.pmtool.solver.safe.model;

import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.PlannedLeaf;

/** Says in words what size and sectors a partition needs, for messages. */
public final class Needs {
  private Needs() {}

  /** Returns a sentence without a full stop, for a partition that is not static. */
  public static String of(OuterPartition outer) {
    PlannedLeaf growingMember = outer.growingMember();
    String size = "";
    if (outer.members().size() == 1 && !growingMember.isElastic()) {
      size =
          growingMember.sources().isEmpty()
              ? Bytes.amount(growingMember.bytes())
              : "the size of `" + growingMember.rules().sizeFrom() + "`";
    }
    String sectors = sectors(outer);
    String both = size + (size.isEmpty() || sectors.isEmpty() ? "" : " in ") + sectors;
    return "`" + outer.name() + "` needs " + (both.isEmpty() ? "some room" : both);
  }

  /** Returns the sectors that its role demands; empty if it may share them. */
  public static String sectors(OuterPartition outer) {
    if (outer.role().has(Trait.TWO_ALIKE_SECTORS)) {
      return "at least two whole sectors of one size";
    }
    if (outer.role().is(Role.Kind.SCRATCH)) {
      return "whole sectors that hold the slots' largest";
    }
    return outer.needsWholeSectors() ? "whole sectors" : "";
  }
}
