package dev.pmtool.solver.explain;

import static java.util.Objects.requireNonNull;

import dev.pmtool.solver.place.Placing;
import java.util.IntSummaryStatistics;

/**
 * The ranks of the first and last partition whose size follows the dynamic partition's. What lies
 * below them is packed from the bottom, and what lies above from the top.
 */
record ElasticBlock(int first, int last) {
  static ElasticBlock of(Placing.Placed region) {
    String dynamic = requireNonNull(region.graph().dynamic());
    IntSummaryStatistics ranks =
        region.graph().leaves().stream()
            .filter(leaf -> leaf.name().equals(dynamic) || leaf.size().sharesOf(dynamic) > 0)
            .mapToInt(leaf -> region.rankOf(leaf.name()))
            .summaryStatistics();
    return new ElasticBlock(ranks.getMin(), ranks.getMax());
  }
}
