package dev.pmtool.solver.order;

import java.util.ArrayList;
import java.util.List;

/** What a search found. */
public sealed interface Outcome {
  /**
   * An order that meets the rules.
   *
   * @param places from the lowest; their addresses and sizes mean something only if the problem was
   *     sized
   */
  record Found(List<Place> places) implements Outcome {
    public Found {
      places = List.copyOf(places);
    }

    public List<String> names() {
      List<String> names = new ArrayList<>();
      for (Place place : places) {
        names.add(place.name());
      }
      return names;
    }
  }

  /** Proof that no order meets the rules. */
  record Impossible() implements Outcome {}

  /** The budget ran out first, so nothing is known. */
  record Undecided() implements Outcome {}
}
