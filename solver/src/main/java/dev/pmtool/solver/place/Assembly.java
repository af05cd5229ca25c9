package dev.pmtool.solver.place;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Container;
import dev.pmtool.solver.graph.Leaf;
import dev.pmtool.solver.graph.RegionGraph;
import dev.pmtool.solver.order.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns placed regions into one layout, adding containers, padding and the rest of each region. */
public final class Assembly {
  private final Log log;
  private final List<Partition> partitions = new ArrayList<>();

  /** In upper case, as C macros have them. */
  private final Set<String> namesInUse = new HashSet<>();

  private int nextPadding;

  private Assembly(Log log) {
    this.log = log;
  }

  /** Returns the layout, with the regions in the given order and their partitions by address. */
  public static Layout of(List<Region> regions, List<Placing.Placed> placed, Log log) {
    return of(regions, placed, false, log);
  }

  /** The same; with {@code padPacked}, the gaps in packed flash regions become padding too. */
  public static Layout of(
      List<Region> regions, List<Placing.Placed> placed, boolean padPacked, Log log) {
    Assembly assembly = new Assembly(log);
    for (Placing.Placed region : placed) {
      assembly.addNamed(region);
    }
    for (Placing.Placed region : placed) {
      if (region.rest() == null
          || (padPacked
              && region.graph().region().memory().isFlash()
              && !region.places().isEmpty())) {
        assembly.addPadding(region);
      }
    }
    Layout unsorted = new Layout(regions, assembly.partitions);
    List<Partition> sorted = new ArrayList<>();
    for (Region region : regions) {
      sorted.addAll(unsorted.partitionsIn(region));
    }
    return Roles.assign(new Layout(regions, sorted));
  }

  private void addNamed(Placing.Placed placed) {
    RegionGraph graph = placed.graph();
    Region region = graph.region();

    Set<String> pinned = new HashSet<>();
    for (Partition frozen : graph.statics()) {
      pinned.add(frozen.name());
      add(frozen);
    }
    for (Leaf leaf : graph.leaves()) {
      Place place = placed.places().get(placed.rankOf(leaf.name()));
      add(
          new Partition(
              leaf.name(),
              region.name(),
              place.address(),
              place.size(),
              List.of(),
              Provenance.of(leaf, region),
              leaf.definition().name().at()));
    }
    for (Container container : graph.containers()) {
      Definition definition = container.definition();
      Partition whole = around(definition.name(), container.leaves(), placed);
      add(whole.withExtras(Provenance.of(container)));
      addShares(whole, definition.subPartitions(), pinned);
    }
    String dynamic = graph.dynamic() == null ? null : region.dynamicPartition();
    if (region.name().equals(Region.FLASH) && dynamic != null && !dynamic.equals(Partition.APP)) {
      add(around(new Name(Partition.APP, region.at()), List.of(dynamic), placed));
    }
    Area rest = placed.rest();
    boolean named = pinned.contains(region.name()) || graph.leaf(region.name()).isPresent();
    // An inferred region may have been complex, so no rest is made up for it.
    if (rest != null && !named && !(region.inferred() && graph.leaves().isEmpty())) {
      add(Partition.of(region.name(), region.name(), rest.start(), rest.size(), region.at()));
    }
  }

  private static Partition around(Name name, List<String> leaves, Placing.Placed placed) {
    Set<String> members = new HashSet<>(leaves);
    List<String> span = new ArrayList<>();
    long start = Long.MAX_VALUE;
    long end = 0;
    for (Place place : placed.places()) {
      if (members.contains(place.name())) {
        span.add(place.name());
        start = Math.min(start, place.address());
        end = place.end();
      }
    }
    return Partition.of(name.text(), placed.graph().region().name(), start, end - start, name.at())
        .withSpan(span);
  }

  /**
   * Adds the equal parts that {@code sub_partitions} divides a container into. Each gets the
   * container's span, so that it too reserves no bytes.
   */
  private void addShares(Partition whole, List<Name> suffixes, Set<String> pinned) {
    for (int i = 0; i < suffixes.size(); i++) {
      long size = whole.size() / suffixes.size();
      Name suffix = suffixes.get(i);
      String name = whole.name() + "_" + suffix.text();
      if (!pinned.contains(name)) {
        add(
            Partition.of(name, whole.region(), whole.address() + i * size, size, suffix.at())
                .withSpan(whole.span()));
      }
      if (i == 0 && whole.size() % suffixes.size() != 0) {
        log.warning(
            Code.ASSUMED,
            suffix.at(),
            "`"
                + whole.name()
                + "` does not divide evenly, so its last "
                + Bytes.amount(whole.size() % suffixes.size())
                + " are in no sub-partition");
      }
    }
  }

  /** Numbers the gaps upward to the dynamic partition, then downward from the top. */
  private void addPadding(Placing.Placed placed) {
    RegionGraph graph = placed.graph();
    List<Place> places = placed.places();
    int dynamic = graph.dynamic() == null ? places.size() - 1 : placed.rankOf(graph.dynamic());
    for (int rank = 0; rank <= dynamic; rank++) {
      long start = rank == 0 ? graph.area().start() : places.get(rank - 1).end();
      addGap(graph, start, places.get(rank).address(), places.get(rank));
    }
    for (int rank = places.size() - 1; rank >= dynamic; rank--) {
      long end = rank == places.size() - 1 ? graph.area().end() : places.get(rank + 1).address();
      addGap(graph, places.get(rank).end(), end, places.get(rank));
    }
  }

  private void addGap(RegionGraph graph, long start, long end, Place neighbour) {
    if (start >= end) {
      return;
    }
    List<Partition> taken = new ArrayList<>();
    for (Partition partition : partitions) {
      boolean between = partition.address() < end && partition.end() > start;
      if (between && partition.region().equals(graph.region().name())) {
        taken.add(partition);
      }
    }
    for (Area gap : new Area(start, end).without(taken)) {
      while (namesInUse.contains(Partition.PADDING_PREFIX + nextPadding)) {
        nextPadding++;
      }
      Position at = graph.leaf(neighbour.name()).orElseThrow().definition().name().at();
      add(
          Partition.of(
              Partition.PADDING_PREFIX + nextPadding,
              graph.region().name(),
              gap.start(),
              gap.size(),
              at));
    }
  }

  private void add(Partition partition) {
    if (!namesInUse.add(partition.name().toUpperCase(Locale.ROOT))) {
      for (Partition other : partitions) {
        if (other.name().equalsIgnoreCase(partition.name())) {
          log.report(namesakes(partition, other));
        }
      }
    }
    partitions.add(partition);
  }

  private static Diagnostic namesakes(Partition partition, Partition other) {
    String name = partition.name();
    String message =
        name.equals(other.name())
            ? "two partitions are named `" + name + "`"
            : "the names `" + name + "` and `" + other.name() + "` differ only in case";
    return Diagnostic.error(Code.DUPLICATE, partition.at(), message)
        .note(other.at(), "the other is `" + other.name() + "` in `" + other.region() + "`")
        .note("both would define `PM_" + name.toUpperCase(Locale.ROOT) + "_ADDRESS`");
  }
}
