package dev.pmtool.solver.explain;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.place.Placing;
import java.util.ArrayList;
import java.util.List;

/** Finds the rules that caused a gap in a complex region. */
record PaddingReasons(Placing.Placed region, Reasons reasons) {
  void add(Partition padding) {
    List<Place> places = region.places();
    int below =
        (int) places.stream().filter(place -> place.address() < padding.address()).count() - 1;
    ElasticBlock block = ElasticBlock.of(region);
    if (below < block.last()) {
      reasons.add(
          "it is padding in front of `"
              + places.get(below + 1).name()
              + "`, which is packed from the bottom");
      addAlignments(alignmentsAt(below + 1));
    } else if (below > block.last()) {
      reasons.add(
          "it is padding behind `" + places.get(below).name() + "`, which is packed from the top");
      addAlignments(alignmentsAt(below));
    } else {
      addRemainder(block);
    }
  }

  /** Returns the alignments of the partition at a rank: its own, and those from the one below. */
  List<Rule.Align> alignmentsAt(int rank) {
    List<Rule.Align> rules = new ArrayList<>();
    for (int owner = Math.max(0, rank - 1); owner <= rank; owner++) {
      for (Rule.Align rule : leafAt(owner).alignments()) {
        boolean bindsNext =
            rule.edge() == Placement.Edge.NEXT || (rule.edge() == Placement.Edge.END && owner == 0);
        if (bindsNext == (owner < rank)) {
          rules.add(rule);
        }
      }
    }
    return rules;
  }

  private void addRemainder(ElasticBlock block) {
    Leaf dynamic = region.graph().leaf(requireNonNull(region.graph().dynamic())).orElseThrow();
    if (dynamic.size().sharesOf(dynamic.name()) == 0) {
      reasons.add(
          dynamic.sizeAt(),
          "it is what is left over, since rules give `" + dynamic.name() + "` its size");
      return;
    }
    reasons.add(
        "it is what is left over when `"
            + dynamic.name()
            + "` has the largest size that these rules allow");
    for (int rank = block.first(); rank <= block.last(); rank++) {
      Leaf leaf = leafAt(rank);
      if (leaf.sizeFrom() != null && leaf.size().sharesOf(dynamic.name()) > 0) {
        reasons.add(
            leaf.sizeAt(), "`" + leaf.name() + "` must be as large as `" + leaf.sizeFrom() + "`");
      }
      boolean startIsSettled = rank == block.first();
      addAlignments(
          alignmentsAt(rank).stream()
              .filter(
                  rule ->
                      !startIsSettled
                          || (rule.edge() == Placement.Edge.END
                              && rule.partition().equals(leaf.name())))
              .toList());
    }
  }

  private void addAlignments(List<Rule.Align> rules) {
    for (Rule.Align rule : rules) {
      reasons.add(rule.at(), describe(rule));
    }
  }

  /**
   * Describes an alignment by its effect, which for the lowest partition may differ from its rule.
   */
  String describe(Rule.Align rule) {
    return rule.edge() == Placement.Edge.END && region.rankOf(rule.partition()) == 0
        ? "`"
            + rule.partition()
            + "` comes first, so what follows it must start aligned to "
            + Bytes.hex(rule.bytes())
        : rule.describe();
  }

  private Leaf leafAt(int rank) {
    return region.graph().leaf(region.places().get(rank).name()).orElseThrow();
  }
}
