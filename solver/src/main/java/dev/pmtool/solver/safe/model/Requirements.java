package dev.pmtool.solver.safe.model;

import dev.pmtool.model.source.Position;
import dev.pmtool.solver.graph.Rule;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.RegionPlan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists what a model requires, and leaves some of it out when pm looks for what clashes. */
final class Requirements {
  private final Set<String> waived = new HashSet<>();
  private final Map<String, Requirement> all = new LinkedHashMap<>();

  Requirements(Collection<Requirement> waived) {
    for (Requirement requirement : waived) {
      this.waived.add(requirement.sentence());
    }
  }

  /** Records a requirement, and tells whether its constraints are to be posted. */
  boolean has(Requirement.Kind kind, String subject, Position at, String sentence) {
    all.putIfAbsent(sentence, new Requirement(kind, subject, at, sentence));
    return !waived.contains(sentence);
  }

  /** Returns a region's rules that are not waived, less the partitions that are. */
  List<Rule> rulesOf(RegionPlan regionPlan, Set<String> absent) {
    Set<String> outerPartitions = new HashSet<>();
    for (OuterPartition outer : regionPlan.outerPartitions()) {
      outerPartitions.add(outer.name());
    }
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : regionPlan.graph().allRules()) {
      if (absent.contains(rule.partition())) {
        continue;
      }
      if (rule instanceof Rule.Together together) {
        List<String> leaves = without(together.leaves(), absent);
        // A slot cannot do without its members.
        if (!leaves.isEmpty() && (outerPartitions.contains(rule.partition()) || has(rule))) {
          rules.add(new Rule.Together(rule.partition(), leaves, rule.at()));
        }
      } else if (rule instanceof Rule.Order order) {
        List<String> anchors = without(order.anchorLeaves(), absent);
        if (!anchors.isEmpty() && has(rule)) {
          rules.add(
              new Rule.Order(rule.partition(), order.side(), order.anchor(), anchors, rule.at()));
        }
      } else if (has(rule)) {
        rules.add(rule);
      }
    }
    return rules;
  }

  private static List<String> without(List<String> names, Set<String> absent) {
    List<String> left = new ArrayList<>(names);
    left.removeAll(absent);
    return left;
  }

  private boolean has(Rule rule) {
    return has(Requirement.Kind.RULE, rule.partition(), rule.at(), rule.describe());
  }

  List<Requirement> all() {
    return List.copyOf(all.values());
  }
}
