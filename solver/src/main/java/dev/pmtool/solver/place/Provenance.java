package dev.pmtool.solver.place;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resolved rules that {@code partitions.yml} records beside each partition. */
public final class Provenance {
  private Provenance() {}

  public static Extras of(Leaf leaf, Region region) {
    Map<String, Value> keys = new LinkedHashMap<>();
    Map<String, Value> placement = placement(leaf);
    if (!placement.isEmpty()) {
      keys.put("placement", new Value.Fields(placement));
    }
    putName(keys, "inside", leaf.inside());
    putName(keys, "share_size", leaf.sizeFrom());
    if (region.strategy() != Strategy.COMPLEX && !region.device().isEmpty()) {
      keys.put("device", new Value.Text(region.device()));
    }
    return leaf.definition().extras().withProvenance(keys);
  }

  public static Extras of(Container container) {
    Map<String, Value> keys = new LinkedHashMap<>();
    putName(keys, "inside", container.inside());
    return container.definition().extras().withProvenance(keys);
  }

  private static Map<String, Value> placement(Leaf leaf) {
    Map<String, Value> placement = new LinkedHashMap<>();
    for (Rule.Order rule : leaf.anchors().rules()) {
      putName(placement, rule.side().keyword(), rule.anchor());
    }
    Map<String, Value> align = new LinkedHashMap<>();
    for (Rule.Align rule : leaf.alignments()) {
      if (rule.edge() == Placement.Edge.NEXT) {
        placement.put("align_next", new Value.Int(rule.bytes()));
      } else {
        align.put(
            rule.edge() == Placement.Edge.START ? "start" : "end", new Value.Int(rule.bytes()));
      }
    }
    if (!align.isEmpty()) {
      placement.put("align", new Value.Fields(align));
    }
    return placement;
  }

  private static void putName(Map<String, Value> keys, String key, @Nullable String name) {
    if (name != null) {
      keys.put(key, Value.Items.ofText(List.of(name)));
    }
  }
}
