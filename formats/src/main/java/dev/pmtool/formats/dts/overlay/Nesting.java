package dev.pmtool.formats.dts.overlay;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns the partitions of one region into a tree, by which lies within which. */
final class Nesting {
  /** Well above real use, and well below what pm's own reader takes. */
  private static final int MAX_DEPTH = 16;

  private final Deque<Partition> rest;
  private final DevicetreeNames names;
  private final Log log;

  private Nesting(List<Partition> partitions, DevicetreeNames names, Log log) {
    this.rest = new ArrayDeque<>(partitions);
    this.names = names;
    this.log = log;
  }

  /**
   * Returns the top-level nodes, and reports each pair that overlaps in part.
   *
   * @param partitions by address and outermost first; each has a node and is not empty
   */
  static List<Area> of(List<Partition> partitions, DevicetreeNames names, Log log) {
    return new Nesting(partitions, names, log).areasBelow(Long.MAX_VALUE, 1);
  }

  private List<Area> areasBelow(long end, int depth) {
    List<Area> areas = new ArrayList<>();
    while (!rest.isEmpty() && rest.element().address() < end) {
      Partition partition = rest.remove();
      if (depth > MAX_DEPTH) {
        throw new Refusal(
            Code.LIMIT,
            partition.at(),
            "`"
                + partition.name()
                + "` is nested deeper than the limit of "
                + MAX_DEPTH
                + " levels");
      }
      DevicetreeNames.Node node = nodeOf(partition);
      List<Area> children = areasBelow(partition.end(), depth + 1);
      for (Area child : children) {
        if (!partition.covers(child.partition())) {
          log.report(overlap(partition, child.partition()));
        }
      }
      areas.add(new Area(partition, node, children));
    }
    return areas;
  }

  private DevicetreeNames.Node nodeOf(Partition partition) {
    DevicetreeNames.Node node = names.nodeOf(partition).orElseThrow();
    Set<String> labels = new LinkedHashSet<>(node.nodeLabels());
    labels.addAll(DevicetreeParams.nodeLabels(partition));
    return new DevicetreeNames.Node(
        List.copyOf(labels), DevicetreeParams.label(partition).orElse(node.label()));
  }

  private static Diagnostic overlap(Partition first, Partition second) {
    String message =
        "`%s` starts within `%s`, but ends %s past it"
            .formatted(second.name(), first.name(), Bytes.amount(second.end() - first.end()));
    return Diagnostic.error(Code.OVERLAP, second.at(), message)
        .note(first.at(), "`" + first.name() + "` is " + first.range())
        .note("`" + second.name() + "` is " + second.range());
  }
}
