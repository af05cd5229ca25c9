package dev.pmtool.solver.graph;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The regions by name, and the dynamic partition of each, which its rules may call {@code app}. */
final class Regions {
  private final Map<String, Region> byName = new LinkedHashMap<>();
  private final Map<String, Region> byDynamicPartition = new LinkedHashMap<>();
  private final boolean frozenTable;

  Regions(Problem problem, Log log) {
    frozenTable = isFrozenTable(problem);
    for (Region region : problem.regions()) {
      byName.put(region.name(), region);
      String dynamic = dynamicOf(region);
      Region other = dynamic == null ? null : byDynamicPartition.putIfAbsent(dynamic, region);
      if (other != null) {
        log.report(
            Diagnostic.error(
                    Code.DUPLICATE,
                    region.at(),
                    "`"
                        + dynamic
                        + "` is the dynamic partition of both "
                        + Words.listed(List.of(other.name(), region.name())))
                .hint("give each complex region but flash a `dynamic_partition` of its own"));
      }
    }
  }

  /**
   * Tells whether the static file holds an ESP-IDF table in which {@code app} is a row like any
   * other, or which has no {@code app} and gets none from the rules.
   */
  private static boolean isFrozenTable(Problem problem) {
    for (Partition entry : problem.statics()) {
      if (entry.name().equals(Partition.APP)) {
        return EspRows.isRow(entry);
      }
    }
    for (Definition definition : problem.definitions()) {
      if (definition.name().text().equals(Partition.APP)) {
        return false;
      }
    }
    return EspRows.anyIn(problem.statics());
  }

  /** Tells whether a region is complex but has no dynamic partition, as it holds a frozen table. */
  boolean holdsFrozenTable(Region region) {
    return frozenTable
        && region.name().equals(Region.FLASH)
        && region.strategy() == Strategy.COMPLEX
        && region.dynamicPartition() == null;
  }

  /** Returns the partition that takes what is left of a region; null if none does. */
  @Nullable String dynamicOf(Region region) {
    return region.strategy() == Strategy.COMPLEX && !holdsFrozenTable(region)
        ? Objects.requireNonNullElse(region.dynamicPartition(), Partition.APP)
        : null;
  }

  Collection<Region> all() {
    return byName.values();
  }

  @Nullable Region named(String name) {
    return byName.get(name);
  }

  /** Returns the region whose dynamic partition has a name, if there is one. */
  @Nullable Region filledBy(String partition) {
    return byDynamicPartition.get(partition);
  }

  /** Returns what a name means in a region's rules, where {@code app} is the dynamic partition. */
  String meaning(String name, String region) {
    if (name.equals(Partition.APP)) {
      for (String candidate : List.of(region, Region.FLASH)) {
        Region home = byName.get(candidate);
        String dynamic = home == null ? null : dynamicOf(home);
        if (dynamic != null) {
          return dynamic;
        }
      }
    }
    return name;
  }

  /** Returns the warning for a partition that is left out because its region is unknown. */
  Diagnostic undefined(String partition, String region, Position at) {
    return Diagnostic.warning(
            Code.UNDEFINED,
            at,
            "`" + partition + "` is left out, because there is no region `" + region + "`")
        .note("the regions are " + Words.listed(byName.keySet()))
        .suggesting(region, byName.keySet());
  }
}
