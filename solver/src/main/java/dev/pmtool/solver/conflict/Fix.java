package dev.pmtool.solver.conflict;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * A change to one definition.
 *
 * @param advice what to tell the user once the change is known to give a layout
 */
public record Fix(String advice, Definition changed) {
  /** Returns the problem as it would be after the change. */
  public Problem applyTo(Problem problem) {
    List<Definition> definitions = new ArrayList<>();
    for (Definition definition : problem.definitions()) {
      Name name = definition.name();
      boolean renamedApp =
          name.text().equals(Partition.APP) && name.at().equals(changed.name().at());
      definitions.add(
          renamedApp || name.text().equals(changed.name().text()) ? changed : definition);
    }
    return new Problem(problem.device(), definitions, problem.statics());
  }

  /** Returns the removal of each anchor and alignment among some rules. */
  public static List<Fix> removing(List<Rule> rules, RegionGraph graph) {
    List<Fix> fixes = new ArrayList<>();
    for (Rule rule : rules) {
      if (!(rule instanceof Rule.Together)) {
        Definition definition = graph.leaf(rule.partition()).orElseThrow().definition();
        String key =
            rule instanceof Rule.Order order ? "`" + order.side().keyword() + "`" : "alignment";
        fixes.add(
            new Fix(
                "without the "
                    + key
                    + " of `"
                    + rule.partition()
                    + "` at "
                    + rule.at()
                    + " there is a layout",
                definition.withPlacement(
                    definition.placement().stream().filter(other -> !yields(other, rule)).toList(),
                    definition.alignBeside().stream()
                        .filter(other -> !yields(other, rule))
                        .toList())));
      }
    }
    return fixes;
  }

  public static Fix resizing(Leaf leaf, long size) {
    return new Fix(
        "with `size: " + Bytes.hex(size) + "` for `" + leaf.name() + "` there is a layout",
        leaf.definition().withSize(new Amount(size, leaf.sizeAt())));
  }

  private static boolean yields(Placement key, Rule rule) {
    return key instanceof Placement.Anchor anchor
        ? rule instanceof Rule.Order order && order.side() == anchor.side()
        : rule instanceof Rule.Align align
            && key.equals(new Placement.Align(align.edge(), align.bytes(), align.at()));
  }
}
