package dev.pmtool.solver.safe;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.solver.graph.Graph;
import dev.pmtool.solver.graph.RegionGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a static file that pins a part of a slot, but not the slot. Rules pass over static
 * partitions, so the slot would come out without that part, or not at all.
 */
final class WholeSlots {
  private final Map<String, Definition> defined = new LinkedHashMap<>();
  private final Map<String, Partition> statics = new HashMap<>();

  /** What each container's rules put directly in it, by {@code span} or by {@code inside}. */
  private final Map<String, List<String>> members = new HashMap<>();

  private WholeSlots(Problem problem, Graph graph) {
    for (RegionGraph region : graph.regions()) {
      for (Partition partition : region.statics()) {
        statics.put(partition.name(), partition);
      }
    }
    for (Definition definition : problem.definitions()) {
      defined.put(definition.name().text(), definition);
      members.put(definition.name().text(), new ArrayList<>());
    }
    for (Definition definition : defined.values()) {
      String name = definition.name().text();
      membersOf(name).addAll(existing(definition.span()));
      List<String> containers = existing(definition.inside());
      if (!containers.isEmpty()) {
        membersOf(containers.get(0)).add(name);
      }
    }
  }

  static void require(Problem problem, Graph graph, Log log) {
    if (problem.statics().isEmpty()) {
      return;
    }
    WholeSlots check = new WholeSlots(problem, graph);
    for (Definition definition : check.defined.values()) {
      References span = definition.span();
      String name = definition.name().text();
      if (span != null && !check.statics.containsKey(name) && isSlot(definition, problem)) {
        check.reportStaticMembers(definition, span, log);
      }
    }
  }

  private void reportStaticMembers(Definition slot, References span, Log log) {
    String name = slot.name().text();
    Set<String> reached = new LinkedHashSet<>();
    collect(name, reached);
    for (String member : reached) {
      Partition frozen = statics.get(member);
      if (frozen != null && frozen.region().equals(slot.region().text())) {
        log.report(
            Diagnostic.error(
                    Code.CONFLICT,
                    span.at(),
                    "the slot `" + name + "` is not static, but its member `" + member + "` is")
                .note(
                    frozen.at(),
                    "rules pass over static partitions, so the slot would leave it out")
                .hint("add `" + name + "` to the static file, or take `" + member + "` out of it"));
      }
    }
  }

  /** Adds a container's members at any depth, but not those of a static one. */
  private void collect(String container, Set<String> reached) {
    for (String member : membersOf(container)) {
      if (reached.add(member) && !statics.containsKey(member)) {
        collect(member, reached);
      }
    }
  }

  private List<String> membersOf(String container) {
    return members.getOrDefault(container, new ArrayList<>());
  }

  /** Returns the name that each item of a list stands for, counting the static ones. */
  private List<String> existing(@Nullable References list) {
    List<String> names = new ArrayList<>();
    for (Reference item : list == null ? List.<Reference>of() : list.items()) {
      for (Name option : item.options()) {
        if (defined.containsKey(option.text()) || statics.containsKey(option.text())) {
          names.add(option.text());
          break;
        }
      }
    }
    return names;
  }

  /** A container with only static members is dropped, so the draft layout cannot tell its role. */
  private static boolean isSlot(Definition container, Problem problem) {
    Region region = problem.device().region(container.region().text()).orElse(null);
    if (region == null) {
      return false;
    }
    Partition alone =
        Partition.of(container.name().text(), region.name(), 0, 0, container.name().at())
            .withSpan(List.of(Partition.APP))
            .withExtras(container.extras());
    Layout layout = Roles.assign(new Layout(problem.device(), List.of(alone)));
    return layout.partitions().get(0).role().is(Role.Kind.SLOT);
  }
}
