package dev.pmtool.solver.graph;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The graph stage: turns definitions as written into typed rules about partitions that exist. */
public final class Resolver {
  /** The most partitions that rules may define, their sub-partitions included. */
  static final int MAX_PARTITIONS = 1000;

  /** Leaves room for the padding that a frozen file has beside each partition. */
  private static final int MAX_STATICS = 3 * MAX_PARTITIONS;

  private final boolean safe;
  private final Log log;
  private final Regions regions;
  private final Statics statics;
  private final Scope scope;
  private final Containers containers;
  private final Sizes sizes;

  private Resolver(Problem problem, Regions regions, boolean safe, Log log) {
    this.safe = safe;
    this.log = log;
    this.regions = regions;
    statics = new Statics(problem.statics(), regions, log);
    scope = new Scope(problem.definitions(), regions, statics, log);
    new UnreadableKeys(scope, regions, log).run(problem.definitions());
    ReferenceCheck.run(scope, regions, log);
    containers = new Containers(scope, log);
    sizes = new Sizes(scope, containers, log);
  }

  /**
   * Resolves a problem.
   *
   * @throws Refusal after reporting every mistake that shows without solving
   */
  public static Graph resolve(Problem problem, Log log) {
    return resolve(problem, false, log);
  }

  /**
   * Resolves a problem for a safe solve, which may use any gap and heeds every {@code placement}.
   */
  public static Graph resolveForSafety(Problem problem, Log log) {
    return resolve(problem, true, log);
  }

  private static Graph resolve(Problem problem, boolean safe, Log log) {
    requireWithinLimits(problem);
    Regions regions = new Regions(problem, log);
    Resolver resolver = new Resolver(problem, regions, safe, log);
    List<RegionGraph> graphs = new ArrayList<>();
    for (Region region : regions.all()) {
      // Flash goes first, so that its padding is numbered from 0.
      graphs.add(region.name().equals(Region.FLASH) ? 0 : graphs.size(), resolver.graphOf(region));
    }
    log.stopOnErrors();
    return new Graph(sourcesFirst(graphs), resolver.scope.omitted());
  }

  private RegionGraph graphOf(Region region) {
    List<Definition> definitions = new ArrayList<>();
    for (Definition definition : scope.definitions()) {
      if (definition.region().text().equals(region.name())) {
        definitions.add(definition);
      }
    }
    List<Partition> frozen = statics.in(region, !definitions.isEmpty());
    Area area = statics.dynamicArea(region, frozen);
    String dynamic =
        regions.holdsFrozenTable(region) ? firstLeaf(definitions) : regions.dynamicOf(region);
    AnchorResolver anchors = new AnchorResolver(scope, containers, area, safe, log);
    List<Leaf> leaves = new ArrayList<>();
    List<Container> groups = new ArrayList<>();
    for (Definition definition : definitions) {
      warnOfUnusedKeys(definition, dynamic != null);
      if (definition.span() != null) {
        groups.add(containers.resolve(definition));
      } else {
        Anchors found = dynamic != null ? anchors.resolve(definition) : Anchors.NONE;
        boolean packedFlash = safe && dynamic == null && region.memory().isFlash();
        leaves.add(leaf(definition, packedFlash ? anchors.written(definition) : found));
      }
    }
    return new RegionGraph(region, area, dynamic, leaves, groups, frozen);
  }

  /**
   * New rows of a frozen table are ordered like any complex region's, around the first of them. It
   * keeps the size that its rule gives, as a dynamic partition with a {@code size} does.
   */
  private static @Nullable String firstLeaf(List<Definition> definitions) {
    for (Definition definition : definitions) {
      if (definition.span() == null) {
        return definition.name().text();
      }
    }
    return null;
  }

  private Leaf leaf(Definition definition, Anchors anchors) {
    String name = definition.name().text();
    List<Placement> keys = new ArrayList<>(definition.placement());
    keys.addAll(definition.alignBeside());
    List<Rule.Align> alignments = new ArrayList<>();
    for (Placement key : keys) {
      if (key instanceof Placement.Align align) {
        alignments.add(new Rule.Align(name, align.edge(), align.bytes(), align.at()));
      }
    }
    return new Leaf(
        definition,
        sizes.of(name),
        scope.sizeSource(definition),
        scope.host(definition),
        anchors,
        alignments);
  }

  private void warnOfUnusedKeys(Definition definition, boolean complex) {
    String name = "`" + definition.name().text() + "`";
    if (definition.address() != null && (complex || definition.span() != null)) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  definition.address().at(),
                  "the `address` of "
                      + name
                      + " has no effect "
                      + (complex ? "in a complex region" : "on a container"))
              .hint("the static file pins a partition anywhere"));
    }
    if (definition.span() != null && definition.size() != null) {
      log.warning(
          Code.IGNORED,
          definition.size().at(),
          "the `size` of " + name + " has no effect: a container reaches across its members");
    }
  }

  /** Orders regions so that each follows those whose dynamic partition gives it a size. */
  private static List<RegionGraph> sourcesFirst(List<RegionGraph> graphs) {
    List<RegionGraph> waiting = new ArrayList<>(graphs);
    List<RegionGraph> ordered = new ArrayList<>();
    Set<String> sized = new HashSet<>();
    while (!waiting.isEmpty()) {
      int next = 0;
      while (!sized.containsAll(waiting.get(next).needs())) {
        if (++next == waiting.size()) {
          throw new Refusal(mutualSizes(waiting));
        }
      }
      sized.add(waiting.get(next).dynamic());
      ordered.add(waiting.remove(next));
    }
    return ordered;
  }

  private static Diagnostic mutualSizes(List<RegionGraph> waiting) {
    Diagnostic error =
        Diagnostic.error(
            Code.CONFLICT,
            Position.COMMAND_LINE,
            "regions wait for each other's dynamic partition through `share_size`");
    for (RegionGraph graph : waiting) {
      for (Leaf leaf : graph.leaves()) {
        if (!Collections.disjoint(leaf.size().shares().keySet(), graph.needs())) {
          error =
              error.note(
                  leaf.sizeAt(),
                  "`"
                      + leaf.name()
                      + "` in `"
                      + graph.region().name()
                      + "` shares the size of `"
                      + leaf.sizeFrom()
                      + "`");
        }
      }
    }
    return error.hint("give one of them a `size` instead");
  }

  private static void requireWithinLimits(Problem problem) {
    int count = 0;
    for (Definition definition : problem.definitions()) {
      count += 1 + definition.subPartitions().size();
      if (count > MAX_PARTITIONS) {
        throw tooMany(definition.name().at());
      }
    }
    if (problem.statics().size() > MAX_STATICS) {
      throw tooMany(problem.statics().get(MAX_STATICS).at());
    }
  }

  private static Refusal tooMany(Position at) {
    return new Refusal(
        Code.LIMIT,
        at,
        "too many partitions: the limit is "
            + MAX_PARTITIONS
            + " in rule files and "
            + MAX_STATICS
            + " in the static file");
  }
}
