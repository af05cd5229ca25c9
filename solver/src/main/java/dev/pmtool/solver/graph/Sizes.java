package dev.pmtool.solver.graph;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Works out each size, by following {@code share_size} until it reaches a number or a dynamic
 * partition.
 */
final class Sizes {
  private static final Size UNKNOWN = Size.of(0);

  private final Scope scope;
  private final Containers containers;
  private final Log log;
  private final Map<String, Size> sizes = new HashMap<>();
  private final Trail trail = new Trail();

  Sizes(Scope scope, Containers containers, Log log) {
    this.scope = scope;
    this.containers = containers;
    this.log = log;
  }

  /** Returns the size that a leaf's rules give it. */
  Size of(String leaf) {
    Size size = sizes.get(leaf);
    if (size != null) {
      return size;
    }
    if (!trail.enter(leaf)) {
      reportCycle(trail.cycleThrough(leaf));
      return UNKNOWN;
    }
    size = compute(scope.definition(leaf));
    trail.leave(leaf);
    sizes.put(leaf, size);
    return size;
  }

  private Size compute(Definition definition) {
    Name name = definition.name();
    String source = scope.sizeSource(definition);
    if (source != null) {
      return sum(containers.leavesOf(source), name);
    }
    if (definition.size() != null) {
      return Size.of(definition.size().bytes());
    }
    if (scope.isDynamic(name.text())) {
      return Size.ofDynamic(name.text());
    }
    log.report(
        Diagnostic.error(Code.MISSING, name.at(), "`" + name.text() + "` has no size")
            .hint(
                "give it `size` or `share_size`, or define CONFIG_PM_PARTITION_SIZE_"
                    + name.text().toUpperCase(Locale.ROOT)));
    return UNKNOWN;
  }

  private Size sum(List<String> leaves, Name sharer) {
    Size sum = Size.of(0);
    for (String leaf : leaves) {
      Size size = of(leaf);
      try {
        sum = sum.plus(size);
      } catch (ArithmeticException e) {
        log.error(
            Code.LIMIT, sharer.at(), "the size of `" + sharer.text() + "` does not fit 63 bits");
        return UNKNOWN;
      }
    }
    return sum;
  }

  private void reportCycle(List<String> cycle) {
    Diagnostic error =
        Diagnostic.error(
            Code.CONFLICT,
            scope.definition(cycle.get(0)).name().at(),
            "the size of `" + cycle.get(0) + "` depends on itself through `share_size`");
    for (int i = 0; i < cycle.size(); i++) {
      Definition sharer = scope.definition(cycle.get(i));
      String source = scope.sizeSource(sharer);
      String next = cycle.get((i + 1) % cycle.size());
      error =
          error.note(
              requireNonNull(sharer.shareSize()).at(),
              "`"
                  + cycle.get(i)
                  + "` shares the size of `"
                  + source
                  + "`"
                  + (next.equals(source) ? "" : ", which holds `" + next + "`"));
    }
    log.report(error);
  }
}
