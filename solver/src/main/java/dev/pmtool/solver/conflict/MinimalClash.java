package dev.pmtool.solver.conflict;

import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Shrinks a set of rules that clash until none can be left out, by Junker's QuickXplain. Among
 * hundreds of rules it may stop early; those that it then returns still clash.
 */
final class MinimalClash {
  /** Each trial costs as much as there are rules. */
  private static final int EFFORT = 250_000;

  private final Predicate<List<Rule>> clashes;
  private int trialsLeft;

  MinimalClash(Predicate<List<Rule>> clashes) {
    this.clashes = clashes;
  }

  /** Returns the rules to blame, in the order in which they were written. */
  List<Rule> within(List<Rule> rules) {
    trialsLeft = EFFORT / Math.max(1, rules.size());
    List<Rule> blamed = new ArrayList<>(rules.isEmpty() ? rules : needed(List.of(), true, rules));
    blamed.sort(Comparator.comparing(Rule::at));
    return blamed;
  }

  /** Returns as few of the candidates as must join the kept rules for a clash. */
  private List<Rule> needed(List<Rule> kept, boolean keptGrew, List<Rule> candidates) {
    if (keptGrew && trialsLeft-- > 0 && clashes.test(kept)) {
      return List.of();
    }
    if (candidates.size() == 1) {
      return candidates;
    }
    List<Rule> front = candidates.subList(0, candidates.size() / 2);
    List<Rule> back = candidates.subList(front.size(), candidates.size());
    List<Rule> ofBack = needed(join(kept, front), true, back);
    return join(needed(join(kept, ofBack), !ofBack.isEmpty(), front), ofBack);
  }

  private static List<Rule> join(List<Rule> a, List<Rule> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }
}
