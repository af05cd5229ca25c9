package dev.pmtool.model.device;

import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How rules place partitions in a region. */
public enum Strategy {
  /** Packed from the lowest address, in the order of definition. */
  START_TO_END,
  /** Packed from the highest address, in the order of definition. */
  END_TO_START,
  /** Ordered by placement rules around a dynamic partition that takes what is left. */
  COMPLEX;

  /** Returns the word that files and flags use. */
  public String keyword() {
    return Words.of(this);
  }

  /** Returns the strategy that a word stands for. */
  public static Optional<Strategy> named(String keyword) {
    int index = keywords().indexOf(keyword);
    return index < 0 ? Optional.empty() : Optional.of(values()[index]);
  }

  public static List<String> keywords() {
    List<String> keywords = new ArrayList<>();
    for (Strategy strategy : values()) {
      keywords.add(strategy.keyword());
    }
    return keywords;
  }
}
