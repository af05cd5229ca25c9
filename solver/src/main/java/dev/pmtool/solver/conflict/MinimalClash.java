package dev.pmtool.solver.conflict;

import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Shrinks a set of rules that clash until none can be left out, by Junker's QuickXplain. Among
 * hundreds of rules it may stop early; those that it then returns still clash.
 */
public final class MinimalClash<T> {
  /** The number of trials is at most this, divided by the number of rules. */
  private static final int EFFORT = 250_000;

  private final Predicate<List<T>> clashes;
  private int trialsLeft;

  public MinimalClash(Predicate<List<T>> clashes) {
    this.clashes = clashes;
  }

  /** Returns the rules to blame, in the order in which they were written. */
  public List<T> within(List<T> rules, Function<T, Position> place) {
    trialsLeft = EFFORT / Math.max(1, rules.size());
    List<T> blamed = new ArrayList<>(rules.isEmpty() ? rules : needed(List.of(), true, rules));
    blamed.sort(Comparator.comparing(place));
    return blamed;
  }

  /** Returns as few of the candidates as must join the kept rules for a clash. */
  private List<T> needed(List<T> kept, boolean keptGrew, List<T> candidates) {
    if (keptGrew && trialsLeft-- > 0 && clashes.test(kept)) {
      return List.of();
    }
    if (candidates.size() == 1) {
      return candidates;
    }
    List<T> front = candidates.subList(0, candidates.size() / 2);
    List<T> back = candidates.subList(front.size(), candidates.size());
    List<T> ofBack = needed(join(kept, front), true, back);
    return join(needed(join(kept, ofBack), !ofBack.isEmpty(), front), ofBack);
  }

  private List<T> join(List<T> a, List<T> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }
}
