package dev.pmtool.solver.graph;

import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.References;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partition that reaches across others.
 *
 * @param members those listed in {@code span}, then those that are {@code inside} it
 * @param leaves the members that are no containers, then the leaves of those that are
 * @param inside the container that its own {@code inside} resolved to
 */
public record Container(
    Definition definition, List<String> members, List<String> leaves, @Nullable String inside) {
  public Container {
    members = List.copyOf(members);
    leaves = List.copyOf(leaves);
  }

  public String name() {
    return definition.name().text();
  }

  public Rule.Together rule() {
    References span = definition.span();
    return new Rule.Together(name(), leaves, span != null ? span.at() : definition.name().at());
  }
}
