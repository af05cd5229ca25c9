package dev.pmtool.solver.explain;

import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.order.PreferredOrder;
import dev.pmtool.solver.place.Placing;
import java.util.ArrayList;
import java.util.List;

/** Gives the reasons for the size, the place in the order and the address of one leaf. */
record LeafReasons(Placing.Placed region, Reasons reasons) {
  void add(String name) {
    Leaf leaf = graph().leaf(name).orElseThrow();
    int rank = region.rankOf(name);
    addSize(leaf);
    for (Container container : graph().containers()) {
      if (container.leaves().size() > 1 && container.leaves().contains(name)) {
        reasons.add(container.rule().at(), container.rule().describe());
      }
    }
    if (graph().dynamic() == null) {
      addSimpleAddress(leaf, rank);
    } else {
      addAnchors(leaf, rank);
      addChoices(leaf);
      addAddress(rank);
    }
  }

  private void addSize(Leaf leaf) {
    if (leaf.sizeFrom() != null) {
      reasons.add(leaf.sizeAt(), "it has the size of `" + leaf.sizeFrom() + "`");
    } else if (leaf.size().shares().isEmpty()) {
      reasons.add(leaf.sizeAt(), "its size is given");
    } else {
      reasons.add(
          "it is the dynamic partition, and takes what the others leave of " + graph().area());
      for (Leaf other : graph().leaves()) {
        if (other.sizeFrom() != null && other.size().sharesOf(leaf.name()) > 0) {
          reasons.add(
              other.sizeAt(),
              "`" + other.name() + "` grows with it, to be as large as `" + other.sizeFrom() + "`");
        }
      }
    }
  }

  private void addAnchors(Leaf leaf, int rank) {
    for (Rule.Order rule : leaf.anchors().rules()) {
      List<String> between = between(rank, rule);
      reasons.add(
          rule.at(),
          (leaf.anchors().assumed()
                  ? "it has no anchor that rules may use, so it goes towards the " + rule.anchor()
                  : rule.describe())
              + (between.isEmpty()
                  ? ", and is next to it"
                  : "; between them: " + Words.listed(between)));
    }
    for (Leaf other : graph().leaves()) {
      for (Rule.Order rule : other.anchors().rules()) {
        if (rule.anchorLeaves().contains(leaf.name())) {
          reasons.add(
              rule.at(),
              rule.describe()
                  + (rule.anchor().equals(leaf.name())
                      ? ""
                      : ", which holds `" + leaf.name() + "`"));
        }
      }
    }
  }

  private List<String> between(int rank, Rule.Order rule) {
    int step = rule.side() == Placement.Side.BEFORE ? 1 : -1;
    List<String> names = new ArrayList<>();
    for (int i = rank + step;
        i >= 0 && i < region.places().size() && !rule.anchorLeaves().contains(nameAt(i));
        i += step) {
      names.add(step > 0 ? names.size() : 0, nameAt(i));
    }
    return names;
  }

  /** Says what pm chose where the rules allow several orders. */
  private void addChoices(Leaf leaf) {
    List<String> twins =
        graph().leaves().stream()
            .filter(
                other ->
                    !other.name().equals(graph().dynamic()) && !other.name().equals(leaf.name()))
            .filter(other -> other.anchors().placementKey().equals(leaf.anchors().placementKey()))
            .map(Leaf::name)
            .toList();
    if (!twins.isEmpty() && !leaf.name().equals(graph().dynamic())) {
      reasons.add(
          "it has the same `placement` as "
              + Words.listed(twins)
              + "; such twins go by name, where the rules allow");
    }
    if (!region.preferred()) {
      reasons.add(
          "the order that Nordic's tool tries fails here, so pm searched for one close to it");
    }
    for (PreferredOrder.Tie tie : region.openTies()) {
      reasons.add(
          tie.spot().at(),
          "the order is open: `"
              + tie.first()
              + "` and `"
              + tie.second()
              + "` are both "
              + tie.spot().side().keyword()
              + " `"
              + tie.spot().anchor()
              + "`, so a layout that Nordic's tool built may differ");
    }
  }

  private void addAddress(int rank) {
    PaddingReasons padding = new PaddingReasons(region, reasons);
    for (Rule.Align rule : padding.alignmentsAt(rank)) {
      reasons.add(rule.at(), padding.describe(rule));
    }
    addNeighbour(rank, rank <= ElasticBlock.of(region).last());
    if (nameAt(rank).equals(graph().dynamic())) {
      reasons.add("above it, " + neighbour(rank, false));
    }
  }

  private void addSimpleAddress(Leaf leaf, int rank) {
    Amount address = leaf.definition().address();
    if (address != null) {
      reasons.add(address.at(), "its address is given");
    } else {
      Strategy strategy = graph().region().strategy();
      reasons.add(
          graph().region().at(),
          "the region is `"
              + strategy.keyword()
              + "`, so partitions follow the order of definition");
      addNeighbour(rank, strategy == Strategy.START_TO_END);
    }
  }

  private void addNeighbour(int rank, boolean fromBottom) {
    reasons.add(
        "it is packed from the "
            + (fromBottom ? "bottom" : "top")
            + ": "
            + neighbour(rank, fromBottom));
  }

  /** Says where the nearest partition below or above a rank lies, or the edge of the area. */
  private String neighbour(int rank, boolean fromBottom) {
    List<Place> places = region.places();
    int other = fromBottom ? rank - 1 : rank + 1;
    boolean atEdge = other < 0 || other == places.size();
    long reached;
    String neighbour;
    if (fromBottom) {
      reached = atEdge ? graph().area().start() : places.get(other).end();
      neighbour = atEdge ? areaName() + " starts" : "`" + nameAt(other) + "` ends";
    } else {
      reached = atEdge ? graph().area().end() : places.get(other).address();
      neighbour = atEdge ? areaName() + " ends" : "`" + nameAt(other) + "` starts";
    }
    long gap = fromBottom ? places.get(rank).address() - reached : reached - places.get(rank).end();
    return neighbour
        + " at "
        + Bytes.hex(reached)
        + (gap == 0 ? "" : ", past a gap of " + Bytes.amount(gap));
  }

  private String areaName() {
    return graph().area().size() == graph().region().size() ? "the region" : "the free area";
  }

  private String nameAt(int rank) {
    return region.places().get(rank).name();
  }

  private RegionGraph graph() {
    return region.graph();
  }
}
