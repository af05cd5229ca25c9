package dev.pmtool.solver.place;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.order.PreferredOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of what is doubtful in a layout that meets every rule. */
public final class Caveats {
  private Caveats() {}

  /** Warns where the layout differs from what the static file says. */
  public static void ofStatics(
      Layout layout, List<Placing.Placed> placed, List<Partition> statics, Log log) {
    Map<String, Partition> byName = new HashMap<>();
    for (Partition partition : layout.partitions()) {
      byName.put(partition.name(), partition);
    }
    for (Partition entry : statics) {
      Partition solved = byName.get(entry.name());
      if (solved != null && entry.size() > 0) {
        departure(entry, solved, log);
      }
    }
    for (Placing.Placed region : placed) {
      for (Partition frozen : region.graph().statics()) {
        if (frozen.isContainer() && !isShare(frozen, byName)) {
          containerExtent(frozen, byName, log);
        }
      }
    }
  }

  /** Warns as {@link #ofStatics} does, and of unused bytes and an order that is open. */
  public static void report(
      Layout layout, List<Placing.Placed> placed, List<Partition> statics, Log log) {
    ofStatics(layout, placed, statics, log);
    boolean openOrderReported = false;
    for (Placing.Placed region : placed) {
      RegionGraph graph = region.graph();
      // Gaps are usual in an ESP-IDF table, whose apps start on 64 KiB boundaries.
      if (!EspRows.anyIn(graph.statics())) {
        unusedBytes(graph.region(), layout.partitionsIn(graph.region()), log);
      }
      if (graph.dynamic() == null) {
        missedAlignments(region, log);
      }
      if (graph.dynamic() == null && !region.preferred()) {
        log.warning(
            Code.ASSUMED,
            graph.containers().get(0).rule().at(),
            "`"
                + graph.region().name()
                + "` departs from the order of definition, to keep its containers together");
      }
      if (!openOrderReported && !region.openTies().isEmpty()) {
        log.report(openOrder(region.openTies().get(0)));
        openOrderReported = true;
      }
    }
  }

  /** Warns if new rules have moved or resized the dynamic partition that a static file lists. */
  private static void departure(Partition entry, Partition solved, Log log) {
    if (!solved.isFiller()
        && (solved.address() != entry.address() || solved.size() != entry.size())) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  entry.at(),
                  "`"
                      + entry.name()
                      + "` is "
                      + solved.range()
                      + ", not "
                      + entry.range()
                      + " as the static file says")
              .note("that entry pins nothing: the dynamic partition takes what the others leave"));
    }
  }

  /** A packed region ignores {@code align}, which matters only where the result misses it. */
  private static void missedAlignments(Placing.Placed region, Log log) {
    List<Place> places = region.places();
    for (Leaf leaf : region.graph().leaves()) {
      for (Rule.Align rule : leaf.alignments()) {
        int rank = region.rankOf(leaf.name());
        long address =
            switch (rule.edge()) {
              case START -> places.get(rank).address();
              case END -> places.get(rank).end();
              case NEXT -> rank + 1 < places.size() ? places.get(rank + 1).address() : 0;
            };
        if (address % rule.bytes() != 0) {
          String name = region.graph().region().name();
          log.report(
              Diagnostic.warning(
                      Code.MISALIGNED,
                      rule.at(),
                      rule.describe() + ", but packing gives " + Bytes.hex(address))
                  .note("`" + name + "` is a packed region, where `align` has no effect")
                  .hint("round up the sizes packed before it, or pin it with `address`"));
        }
      }
    }
  }

  private static void unusedBytes(Region region, List<Partition> partitions, Log log) {
    for (Area gap : Area.gaps(region, partitions)) {
      Position at = region.at();
      for (Partition partition : partitions) {
        if (!partition.isContainer()
            && (partition.end() == gap.start() || partition.address() == gap.end())) {
          at = partition.at();
        }
      }
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  at,
                  "fixed addresses leave "
                      + gap
                      + " of `"
                      + region.name()
                      + "` unused: "
                      + Bytes.amount(gap.size()))
              .hint("if that is meant, name those bytes in the static file"));
    }
  }

  /** Tells whether a container is one of another's {@code sub_partitions}, frozen. */
  private static boolean isShare(Partition container, Map<String, Partition> byName) {
    String name = container.name();
    for (int cut = name.indexOf('_'); cut >= 0; cut = name.indexOf('_', cut + 1)) {
      Partition whole = byName.get(name.substring(0, cut));
      if (whole != null
          && whole.span().equals(container.span())
          && whole.covers(container)
          && whole.size() > container.size()) {
        return true;
      }
    }
    return false;
  }

  private static void containerExtent(Partition container, Map<String, Partition> byName, Log log) {
    long start = Long.MAX_VALUE;
    long end = 0;
    for (String name : container.span()) {
      Partition member = byName.get(name);
      // A member that is not in the layout may account for any of the container's bytes.
      boolean known = member != null && member.region().equals(container.region());
      Partition counted = member != null && known ? member : container;
      start = Math.min(start, counted.address());
      end = Math.max(end, counted.end());
    }
    if (start != container.address() || end != container.end()) {
      log.report(
          Diagnostic.warning(
                  Code.CONFLICT,
                  container.at(),
                  "static container `"
                      + container.name()
                      + "` is "
                      + container.range()
                      + ", but its members are "
                      + Bytes.range(start, end))
              .note("it is written out as given, and spans " + Words.listed(container.span())));
    }
  }

  private static Diagnostic openOrder(PreferredOrder.Tie tie) {
    return Diagnostic.warning(
            Code.ASSUMED,
            tie.spot().at(),
            "the rules leave the order of `"
                + tie.first()
                + "` and `"
                + tie.second()
                + "` open, so Nordic's tool may have built another layout")
        .note(
            "both are "
                + tie.spot().side().keyword()
                + " `"
                + tie.spot().anchor()
                + "`; pm always chooses the same way")
        .hint(
            "if devices have shipped, run `pm freeze` on their partitions.yml; if not, anchor one on the other");
  }
}
