package dev.pmtool.solver.graph;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One region's partitions and rules, each list in the order of definition.
 *
 * @param area what the static partitions leave for the others
 * @param dynamic the leaf that takes what is left; null in a simple region
 */
public record RegionGraph(
    Region region,
    Area area,
    @Nullable String dynamic,
    List<Leaf> leaves,
    List<Container> containers,
    List<Partition> statics) {
  public RegionGraph {
    leaves = List.copyOf(leaves);
    containers = List.copyOf(containers);
    statics = List.copyOf(statics);
  }

  public Optional<Leaf> leaf(String name) {
    for (Leaf leaf : leaves) {
      if (leaf.name().equals(name)) {
        return Optional.of(leaf);
      }
    }
    return Optional.empty();
  }

  /** Returns the requirements; placement and alignment have no effect in a simple region. */
  public List<Rule> rules() {
    return rules(dynamic != null);
  }

  /** Returns the requirements of a safe layout, which heeds placement in a simple region too. */
  public List<Rule> allRules() {
    return rules(true);
  }

  private List<Rule> rules(boolean placement) {
    List<Rule> rules = new ArrayList<>();
    if (placement) {
      for (Leaf leaf : leaves) {
        rules.addAll(leaf.anchors().rules());
        rules.addAll(leaf.alignments());
      }
    }
    for (Container container : containers) {
      rules.add(container.rule());
    }
    return rules;
  }

  /** Returns the dynamic partitions of other regions on whose size this region depends. */
  public Set<String> needs() {
    Set<String> needed = new LinkedHashSet<>();
    for (Leaf leaf : leaves) {
      needed.addAll(leaf.size().shares().keySet());
    }
    needed.remove(dynamic);
    return needed;
  }
}
