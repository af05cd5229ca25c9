package dev.pmtool.solver.graph;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves {@code before} and {@code after} in one region.
 *
 * @param area what the static partitions leave for the others
 * @param anyGap partitions may lie outside that area too
 */
record AnchorResolver(Scope scope, Containers containers, Area area, boolean anyGap, Log log) {
  /** Returns the anchors that exist; for a partition with none, an edge of the area. */
  Anchors resolve(Definition definition) {
    Anchors written = written(definition);
    if (!written.rules().isEmpty() || scope.isDynamic(definition.name().text())) {
      return written;
    }
    Rule.Order edge = assumeEdge(definition);
    return new Anchors(
        List.of(edge),
        true,
        edge.side().toString() + List.of(edge.anchor()) + written.placementKey());
  }

  /** Returns the anchors that exist. */
  Anchors written(Definition definition) {
    String name = definition.name().text();
    List<Rule.Order> rules = new ArrayList<>();
    StringBuilder placementKey = new StringBuilder();
    for (Placement key : definition.placement()) {
      if (key instanceof Placement.Align align) {
        placementKey.append(align.edge()).append(align.bytes());
      } else if (key instanceof Placement.Anchor anchor) {
        List<String> found =
            scope.existing(definition, anchor.candidates(), Scope.Reach.REGION_AND_EDGES);
        if (!found.isEmpty()) {
          placementKey.append(anchor.side()).append(found);
          rules.add(rule(name, anchor.side(), found.get(0), anchor.at()));
        }
      }
    }
    return new Anchors(rules, false, placementKey.toString());
  }

  private Rule.Order rule(String partition, Placement.Side side, String anchor, Position at) {
    boolean before = side == Placement.Side.BEFORE;
    if (anchor.equals(before ? Rule.START : Rule.END)) {
      log.report(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  at,
                  "`"
                      + partition
                      + "` cannot lie "
                      + side.keyword()
                      + " the "
                      + anchor
                      + " of its region")
              .hint("did you mean `" + (before ? "after: start" : "before: end") + "`?"));
    }
    boolean edge = anchor.equals(Rule.START) || anchor.equals(Rule.END);
    return new Rule.Order(
        partition, side, anchor, edge ? List.of() : containers.leavesOf(anchor), at);
  }

  /** Picks the edge that faces the partition's static anchor, or else the end. */
  private Rule.Order assumeEdge(Definition definition) {
    Name name = definition.name();
    Placement.Anchor written = null;
    for (Placement key : definition.placement()) {
      if (key instanceof Placement.Anchor anchor) {
        written = anchor;
        Partition frozen = scope.firstStatic(anchor.candidates()).orElse(null);
        if (frozen != null && frozen.region().equals(definition.region().text())) {
          return edgeFacing(frozen, name.text(), anchor);
        }
      }
    }
    Position at = written == null ? name.at() : written.at();
    log.report(withoutAnchor(definition, written, at));
    return rule(name.text(), Placement.Side.BEFORE, Rule.END, at);
  }

  private Rule.Order edgeFacing(Partition frozen, String partition, Placement.Anchor anchor) {
    boolean before = anchor.side() == Placement.Side.BEFORE;
    boolean below = frozen.end() <= area.start();
    boolean above = frozen.address() >= area.end();
    if (!anyGap && (before ? frozen.address() <= area.start() : frozen.end() >= area.end())) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  anchor.at(),
                  "`"
                      + partition
                      + "` cannot lie "
                      + anchor.side().keyword()
                      + " static `"
                      + frozen.name()
                      + "`, so it goes at the nearest edge of the free area "
                      + area)
              .note(frozen.at(), "`" + frozen.name() + "` is " + frozen.range()));
    }
    return below || (before && !above)
        ? rule(partition, Placement.Side.AFTER, Rule.START, anchor.at())
        : rule(partition, Placement.Side.BEFORE, Rule.END, anchor.at());
  }

  private Diagnostic withoutAnchor(
      Definition definition, Placement.@Nullable Anchor written, Position at) {
    Diagnostic warning =
        Diagnostic.warning(
            Code.ASSUMED,
            at,
            "`"
                + definition.name().text()
                + "` has no anchor, so it is placed as if `before: end`");
    if (written == null) {
      return warning.hint("give it a `placement` with `before` or `after`");
    }
    warning =
        warning.note(
            "nothing that `"
                + written.side().keyword()
                + "` names exists in `"
                + definition.region().text()
                + "`");
    Set<String> known = scope.mentioned();
    known.remove(definition.name().text());
    for (Reference item : written.candidates().items()) {
      for (Name option : item.options()) {
        warning =
            known.contains(option.text()) ? warning : warning.suggesting(option.text(), known);
      }
    }
    return warning;
  }
}
