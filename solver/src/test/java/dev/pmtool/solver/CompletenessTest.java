package dev.pmtool.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.solver.graph.Resolver;
import dev.pmtool.solver.verify.Verifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Seeded comparisons with brute force on small inputs, and planted layouts in large ones. */
class CompletenessTest {
  private static final int TINY_CASES = Integer.getInteger("pm.tinyCases", 1500);

  @Test
  void findsALayoutExactlyWhenBruteForceDoes() {
    Random random = new Random(1);
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int i = 0; i < TINY_CASES; i++) {
      TinyCase tiny = new TinyCase(random);
      if (tiny.hasLayout(0)) {
        assertThatCode(tiny.sketch()::solve).as("%s", tiny).doesNotThrowAnyException();
        outcomes.merge("solved", 1, Integer::sum);
      } else {
        Diagnostic error = tiny.sketch().errors().get(0);
        assertThat(error.code()).as("%s", tiny).isIn(Code.CONFLICT, Code.NO_SPACE);
        outcomes.merge(error.code().name(), 1, Integer::sum);
        if (error.code() == Code.NO_SPACE) {
          int missing = Integer.decode(error.message().replaceAll(".* is (\\w+) byte.*", "$1"));
          assertThat(tiny.hasLayout(missing)).as("%s", tiny).isTrue();
          assertThat(tiny.hasLayout(missing - 1)).as("%s", tiny).isFalse();
        }
      }
    }
    assertThat(outcomes.values()).hasSize(3).allMatch(count -> count > TINY_CASES / 10);
  }

  @Property(tries = 25, seed = "2")
  void solvesLargeRulesThatWereReadOffALayoutInAnyOrderOfDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = planted(random, 20 + random.nextInt(60)).problem();
    List<Definition> shuffled = new ArrayList<>(problem.definitions());
    Collections.shuffle(shuffled, random);

    for (Problem variant : List.of(problem, new Problem(problem.device(), shuffled, List.of()))) {
      Layout layout = Solver.solve(variant, new Log()).layout();
      assertThat(Verifier.violations(Resolver.resolve(variant, new Log()), layout)).isEmpty();
      assertThat(Solver.solve(variant, new Log()).layout()).isEqualTo(layout);
    }
  }

  /** Draws an order, then anchors and overlapping containers that it meets. */
  private static Sketch planted(Random random, int count) {
    List<String> order = new ArrayList<>(IntStream.range(1, count).mapToObj(i -> "p" + i).toList());
    order.add(Partition.APP);
    Collections.shuffle(order, random);
    Sketch sketch = Sketch.flash(1L << 33);
    for (int rank = 0; rank < count; rank++) {
      if (!order.get(rank).equals(Partition.APP)) {
        Sketch.Entry entry = sketch.part(order.get(rank), 1 + random.nextInt(1 << 20));
        int anchor = random.nextInt(count);
        if (anchor >= rank) {
          entry.before(anchor == rank ? "end" : order.get(anchor));
        } else {
          entry.after(order.get(anchor));
        }
        entry.align(Placement.Edge.START, 1L << random.nextInt(16));
      }
    }
    for (int group = 0; group < count / 2; group++) {
      int first = random.nextInt(count - 1);
      int end = Math.min(count, first + 2 + random.nextInt(12));
      sketch.part("group" + group).span(order.subList(first, end).toArray(String[]::new));
    }
    return sketch;
  }
}
