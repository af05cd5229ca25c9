package dev.pmtool.solver.conflict;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.order.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Builds the error for a region that is too small: the bytes missing, and what takes the room. */
public final class Shortage {
  private static final int MOST_LISTED = 6;
  private static final int MOST_FIXES = 2;
  private static final long USUAL_PAGE = 4096;

  private Shortage() {}

  /** Takes the partitions' places in the tightest packing known, which overflows the area. */
  public static Failure of(RegionGraph graph, List<Place> places, long missing) {
    List<Place> largestFirst = new ArrayList<>(places);
    largestFirst.sort(Comparator.comparingLong(Place::size).reversed());
    long used = places.stream().mapToLong(Place::size).reduce(0, Saturating::add);
    long needed = Saturating.add(graph.area().size(), missing);
    Diagnostic error =
        Diagnostic.error(
                Code.NO_SPACE,
                leaf(graph, largestFirst.get(0)).sizeAt(),
                "`"
                    + graph.region().name()
                    + "` is "
                    + Bytes.amount(missing)
                    + " too small for "
                    + Words.listed(largestFirst.stream().map(Place::name).toList()))
            .note(
                (places.size() == 1 ? "it needs " : "together they need ")
                    + Bytes.amount(needed)
                    + (needed > used
                        ? ", with " + Bytes.amount(needed - used) + " of padding"
                        : ""));
    error = withUsers(withRoom(error, graph), graph, largestFirst);
    return new Failure(error, resizings(graph, largestFirst, missing));
  }

  /** Returns the failure for sizes whose sum has more than 63 bits. */
  public static Failure beyondCounting(RegionGraph graph) {
    Leaf largest =
        Collections.max(graph.leaves(), Comparator.comparingLong(leaf -> leaf.size().fixed()));
    return new Failure(
        Diagnostic.error(
            Code.NO_SPACE,
            largest.sizeAt(),
            "`"
                + graph.region().name()
                + "` is too small: the sizes of its partitions add up to more than 63 bits"));
  }

  private static Diagnostic withRoom(Diagnostic error, RegionGraph graph) {
    Region region = graph.region();
    Area area = graph.area();
    String whole = "`" + region.name() + "` has " + Bytes.amount(region.size());
    Optional<Partition> largest =
        graph.statics().stream()
            .filter(entry -> !entry.isContainer())
            .max(Comparator.comparingLong(Partition::size));
    if (largest.isEmpty()) {
      return error.note(whole);
    }
    return error
        .note(
            whole
                + ", in which static partitions leave "
                + (area.size() == 0 ? "no room" : Bytes.amount(area.size()) + " at " + area))
        .note(
            largest.get().at(),
            "the largest of those, `"
                + largest.get().name()
                + "`, takes "
                + Bytes.amount(largest.get().size()));
  }

  private static Diagnostic withUsers(
      Diagnostic headline, RegionGraph graph, List<Place> largestFirst) {
    Diagnostic error = headline;
    long others = 0;
    for (int i = 0; i < largestFirst.size(); i++) {
      Place place = largestFirst.get(i);
      Leaf leaf = leaf(graph, place);
      String takes = "`" + place.name() + "` takes " + Bytes.amount(place.size());
      if (i >= MOST_LISTED) {
        others += place.size();
      } else if (leaf.sizeFrom() != null) {
        error = error.note(leaf.sizeAt(), takes + ", as much as `" + leaf.sizeFrom() + "`");
      } else if (leaf.size().shares().isEmpty()) {
        error = error.note(leaf.sizeAt(), takes);
      } else {
        error = error.note(takes + " at the least, as it cannot be empty");
      }
    }
    return others == 0
        ? error
        : error.note(
            "the other " + (largestFirst.size() - MOST_LISTED) + " take " + Bytes.amount(others));
  }

  /** Proposes to shrink the largest partitions, to whole pages if they are large enough. */
  private static List<Fix> resizings(RegionGraph graph, List<Place> largestFirst, long missing) {
    long page =
        graph.region().sectors().uniformSize() > 0
            ? graph.region().sectors().uniformSize()
            : USUAL_PAGE;

    return largestFirst.stream()
        .map(place -> leaf(graph, place))
        .filter(leaf -> leaf.sizeFrom() == null && leaf.size().fixed() > missing)
        .limit(MOST_FIXES)
        .map(leaf -> Fix.resizing(leaf, wholePages(leaf.size().fixed() - missing, page)))
        .toList();
  }

  private static long wholePages(long size, long page) {
    return size < page ? size : size - size % page;
  }

  private static Leaf leaf(RegionGraph graph, Place place) {
    return graph.leaf(place.name()).orElseThrow();
  }
}
