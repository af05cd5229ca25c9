package dev.pmtool.solver.explain;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.place.Placing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
                .suggesting(name, layout.partitionNames()));
      }
      return reasons.under("`" + name + "` is not in the layout");
    }
    addReasons(partition, reasons);
    return reasons.under(headline(partition));
  }

  /** Returns the sentence that says where a partition lies. */
  public static String headline(Partition partition) {
    return "`"
        + partition.name()
        + "` is "
        + partition.range()
        + " in `"
        + partition.region()
        + "`: "
        + Bytes.amount(partition.size());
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
    if (region.graph().statics().stream()
        .anyMatch(pinned -> pinned.name().equals(partition.name()))) {
      reasons.add(partition.at(), "the static file gives its address and size");
      if (partition.isContainer()) {
        reasons.add(
            "it is a container of " + Words.listed(partition.span()) + ", and reserves nothing");
      }
    } else if (region.rankOf(partition.name()) >= 0) {
      new LeafReasons(region, reasons).add(partition.name());
    } else if (container.isPresent()) {
      addContainer(container.get(), partition, region.graph(), reasons);
    } else if (partition.isContainer()) {
      reasons.add(
          partition.at(),
          partition.name().equals(Partition.APP)
              ? "it stands for the dynamic partition, " + Words.listed(partition.span())
              : "it is an equal share of a container, and reserves nothing");
    } else if (partition.isPadding()) {
      new PaddingReasons(region, reasons).add(partition);
    } else {
      reasons.add("it is what the other partitions leave of the region");
    }
  }

  private static void addContainer(
      Container container, Partition partition, RegionGraph graph, Reasons reasons) {
    reasons.add(
        container.rule().at(),
        "it is a container, and reaches across " + Words.listed(partition.span()));
    for (Container inner : graph.containers()) {
      addIfInside(inner.definition(), inner.inside(), container, reasons);
    }
    for (Leaf leaf : graph.leaves()) {
      addIfInside(leaf.definition(), leaf.inside(), container, reasons);
    }
    for (Rule rule : graph.rules()) {
      if (rule instanceof Rule.Order order && order.anchor().equals(container.name())) {
        reasons.add(order.at(), order.describe());
      }
    }
  }

  private static void addIfInside(
      Definition member, @Nullable String host, Container container, Reasons reasons) {
    if (container.name().equals(host)) {
      reasons.add(
          requireNonNull(member.inside()).at(), "`" + member.name().text() + "` is inside it");
    }
  }
}
