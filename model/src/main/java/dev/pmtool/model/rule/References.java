package dev.pmtool.model.rule;

import dev.pmtool.model.source.Position;
import java.util.List;

/**
 * The value of {@code before}, {@code after}, {@code span}, {@code inside} or {@code share_size},
 * at its key.
 */
public record References(List<Reference> items, Position at) {
  public References {
    items = List.copyOf(items);
  }
}
