package dev.pmtool.solver.graph;

import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partition that reserves bytes and gets its address from rules.
 *
 * @param size for a dynamic partition with no {@code size}, one share of itself
 * @param sizeFrom the partition that {@code share_size} resolved to
 * @param inside the container that {@code inside} resolved to
 */
public record Leaf(
    Definition definition,
    Size size,
    @Nullable String sizeFrom,
    @Nullable String inside,
    Anchors anchors,
    List<Rule.Align> alignments) {
  public Leaf {
    alignments = List.copyOf(alignments);
  }

  public String name() {
    return definition.name().text();
  }

  /** Returns the place of the rule that gives the size, or else of the name. */
  public Position sizeAt() {
    if (sizeFrom != null && definition.shareSize() != null) {
      return definition.shareSize().at();
    }
    return definition.size() != null ? definition.size().at() : definition.name().at();
  }
}
