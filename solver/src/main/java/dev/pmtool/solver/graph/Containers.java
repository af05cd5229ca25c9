package dev.pmtool.solver.graph;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.References;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Expands containers into their leaves. */
final class Containers {
  private final Scope scope;
  private final Log log;
  private final Map<String, Set<String>> members = new LinkedHashMap<>();
  private final Map<String, List<String>> leaves = new HashMap<>();
  private final Trail trail = new Trail();

  Containers(Scope scope, Log log) {
    this.scope = scope;
    this.log = log;
    for (Definition definition : scope.definitions()) {
      if (definition.span() != null) {
        members.put(
            definition.name().text(),
            new LinkedHashSet<>(scope.existing(definition, definition.span(), Scope.Reach.REGION)));
      }
    }
    for (Definition definition : scope.definitions()) {
      String host = scope.host(definition);
      if (host != null) {
        requireNonNull(members.get(host)).add(definition.name().text());
      }
    }
  }

  Container resolve(Definition definition) {
    String name = definition.name().text();
    return new Container(
        definition,
        List.copyOf(requireNonNull(members.get(name))),
        leavesOf(name),
        scope.host(definition));
  }

  /** Returns a container's leaves, or for any other partition itself. */
  List<String> leavesOf(String name) {
    Set<String> direct = members.get(name);
    if (direct == null) {
      return List.of(name);
    }
    List<String> known = leaves.get(name);
    if (known != null) {
      return known;
    }
    if (!trail.enter(name)) {
      reportCycle(trail.cycleThrough(name));
      return List.of();
    }
    Set<String> found = new LinkedHashSet<>(direct);
    for (String member : direct) {
      if (members.containsKey(member)) {
        found.remove(member);
        found.addAll(leavesOf(member));
      }
    }
    trail.leave(name);
    List<String> expanded = List.copyOf(found);
    leaves.put(name, expanded);
    return expanded;
  }

  private void reportCycle(List<String> cycle) {
    Definition first = scope.definition(cycle.get(0));
    Diagnostic error =
        Diagnostic.error(
            Code.CONFLICT, first.name().at(), "container `" + cycle.get(0) + "` would hold itself");
    for (int i = 0; i < cycle.size(); i++) {
      String outer = cycle.get(i);
      Definition inner = scope.definition(cycle.get((i + 1) % cycle.size()));
      References rule =
          outer.equals(scope.host(inner)) ? inner.inside() : scope.definition(outer).span();
      error =
          error.note(
              requireNonNull(rule).at(), "`" + outer + "` holds `" + inner.name().text() + "`");
    }
    log.report(error);
  }
}
