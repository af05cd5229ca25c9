package dev.pmtool.solver.safe.model;

import dev.pmtool.solver.order.Place;
import java.util.ArrayList;
import java.util.List;

/** What came of one search. */
public sealed interface Attempt {
  /**
   * There is a layout.
   *
   * @param places for each region of the plan, its leaves from the lowest
   * @param room in bytes
   */
  record Found(List<List<Place>> places, long room) implements Attempt {
    public Found {
      places = List.copyOf(places);
    }

    /** Returns for each region the names of its leaves, from the lowest. */
    public List<List<String>> orders() {
      List<List<String>> orders = new ArrayList<>();
      for (List<Place> regionPlan : places) {
        List<String> names = new ArrayList<>();
        for (Place place : regionPlan) {
          names.add(place.name());
        }
        orders.add(names);
      }
      return orders;
    }
  }

  /** There is none. */
  record Impossible() implements Attempt {}

  /** The search reached its limit. */
  record Undecided() implements Attempt {}
}
