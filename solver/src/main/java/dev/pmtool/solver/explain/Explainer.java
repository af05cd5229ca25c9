package dev.pmtool.solver.explain;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.Names;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.place.Placing;
import java.util.List;
import java.util.Optional;

/** Explains any name of a solved problem. */
public record Explainer(Graph graph, List<Placing.Placed> regions, Layout layout) {
  public Explainer {
    regions = List.copyOf(regions);
  }

  /**
   * Explains a partition of the layout, or a definition that was left out.
   *
   * @throws Refusal if the name is neither
   */
  public Explanation explain(String name) {
    Reasons reasons = new Reasons();
    Diagnostic.Note omission = graph.omitted().get(name);
    if (omission != null) {
      reasons.add(omission.at(), omission.message());
    }
    Partition partition = layout.partition(name).orElse(null);
    if (partition == null) {
      if (omission == null) {
        throw new Refusal(
            Diagnostic.error(
                    Code.UNDEFINED, Position.COMMAND_LINE, "there is no partition `" + name + "`")
                .suggesting(name, layout.partitions().stream().map(Partition::name).toList()));
      }
      return reasons.under("`" + name + "` is not in the layout");
    }
    addReasons(partition, reasons);
    return reasons.under(
        "`"
            + name
            + "` is "
            + Bytes.range(partition.address(), partition.end())
            + " in `"
            + partition.region()
            + "`: "
            + Bytes.amount(partition.size()));
  }

  private void addReasons(Partition partition, Reasons reasons) {
    Placing.Placed region =
        regions.stream()
            .filter(placed -> placed.graph().region().name().equals(partition.region()))
            .findFirst()
            .orElseThrow();
    Optional<Container> container =
        region.graph().containers().stream()
            .filter(other -> other.name().equals(partition.name()))
            .findFirst();
    if (region.graph().statics().contains(partition)) {
      reasons.add(partition.at(), "the static file gives its address and size");
    } else if (region.rankOf(partition.name()) >= 0) {
      new LeafReasons(region, reasons).add(partition.name());
    } else if (container.isPresent()) {
      addContainer(container.get(), partition, region.graph(), reasons);
    } else if (partition.isContainer()) {
      reasons.add(
          partition.at(),
          partition.name().equals(Partition.APP)
              ? "it stands for the dynamic partition, " + Names.quoted(partition.span())
              : "it is an equal share of a container, and reserves nothing");
    } else if (partition.isPadding()) {
      new PaddingReasons(region, reasons).add(partition);
    } else {
      reasons.add("it is what the other partitions leave of the region");
    }
  }

  private static void addContainer(
      Container container, Partition partition, RegionGraph graph, Reasons reasons) {
    List<String> span = partition.span();
    reasons.add(
        container.rule().at(),
        "it is a container, from the start of `"
            + span.get(0)
            + "` to the end of `"
            + span.get(span.size() - 1)
            + "`, and holds "
            + Names.quoted(span));
    for (Leaf leaf : graph.leaves()) {
      if (container.name().equals(leaf.inside())) {
        reasons.add(
            requireNonNull(leaf.definition().inside()).at(), "`" + leaf.name() + "` is inside it");
      }
    }
  }
}
