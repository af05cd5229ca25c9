package dev.pmtool.solver.place;

import dev.pmtool.solver.conflict.Failure;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.order.Place;
import dev.pmtool.solver.order.PreferredOrder;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What came of placing one region's partitions. */
public sealed interface Placing {
  /**
   * The leaves have their addresses.
   *
   * @param places from the lowest
   * @param preferred whether their order is the preferred one, or in a simple region the one
   *     defined
   * @param openTies ties that give another valid layout when they go the other way
   * @param rest what is left of a simple region
   */
  record Placed(
      RegionGraph graph,
      List<Place> places,
      boolean preferred,
      List<PreferredOrder.Tie> openTies,
      @Nullable Area rest)
      implements Placing {
    public Placed {
      places = List.copyOf(places);
      openTies = List.copyOf(openTies);
    }

    /** Returns how many leaves lie below a leaf, or -1 for any other name. */
    public int rankOf(String name) {
      for (int rank = 0; rank < places.size(); rank++) {
        if (places.get(rank).name().equals(name)) {
          return rank;
        }
      }
      return -1;
    }
  }

  /**
   * There is no layout, or none was found.
   *
   * @param failures works out the reasons, which costs more than the search did
   */
  record Failed(Supplier<List<Failure>> failures) implements Placing {}
}
