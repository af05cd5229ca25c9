package dev.pmtool.solver.place;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.solver.Sketch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PinnedContainersTest {
  private static final String NOR = "nor";
  private static final int SIZE = 14;

  @Test
  void aMemberMovesNextToItsPinnedSiblingFromEitherEnd() {
    Sketch upward = new Sketch().region(NOR, 0, 50, Strategy.START_TO_END, null);
    Sketch downward = new Sketch().region(NOR, 0, 50, Strategy.END_TO_START, null);
    for (Sketch sketch : List.of(upward, downward)) {
      sketch.part("a", 10).in(NOR);
      sketch.part("b", 10).in(NOR);
      sketch.part("p", 10).in(NOR).at(sketch == upward ? 40 : 0);
      sketch.part("g").in(NOR).span("a", "p");
    }

    assertThat(upward.map(NOR)).isEqualTo("b@0+10 nor@10+20 a@30+10 p@40+10");
    assertThat(downward.map(NOR)).isEqualTo("p@0+10 a@10+10 nor@20+20 b@40+10");
  }

  @Test
  void manyOtherPartitionsDoNotExhaustTheSearch() {
    Sketch sketch = new Sketch().region(NOR, 0, 100_000, Strategy.START_TO_END, null);
    sketch.part("a", 1000).in(NOR);
    IntStream.rangeClosed(1, 300).forEach(size -> sketch.part("n" + size, size).in(NOR));
    sketch.part("p", 10).in(NOR).at(99_990);
    sketch.part("g").in(NOR).span("a", "p");

    assertThat(sketch.map(NOR)).endsWith("a@98990+1000 p@99990+10");
  }

  /** The solver verifies each layout that it finds, so only its refusals need a second opinion. */
  @Test
  void refusesOnlyWhereNoOrderFits() {
    Random random = new Random(1);
    int solved = 0;
    for (int round = 0; round < 3000; round++) {
      Strategy strategy = random.nextBoolean() ? Strategy.START_TO_END : Strategy.END_TO_START;
      Sketch sketch = new Sketch().region(NOR, 0, SIZE, strategy, null);
      List<String> names = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f"));
      Map<String, Integer> sizes = new HashMap<>();
      Map<String, Integer> pins = new HashMap<>();
      for (String name : names) {
        sizes.put(name, 1 + random.nextInt(3));
        Sketch.Entry part = sketch.part(name, sizes.get(name)).in(NOR);
        if (random.nextInt(3) == 0) {
          pins.put(name, random.nextInt(SIZE - 2));
          part.at(pins.get(name));
        }
      }
      List<List<String>> spans = new ArrayList<>();
      for (int i = random.nextInt(3); i >= 0; i--) {
        Collections.shuffle(names, random);
        spans.add(List.copyOf(names.subList(0, 2 + random.nextInt(2))));
        sketch.part("g" + i).in(NOR).span(spans.get(spans.size() - 1).toArray(String[]::new));
      }

      boolean solves = solves(sketch);

      assertThat(solves)
          .as("%s, sizes %s, pins %s, spans %s", strategy, sizes, pins, spans)
          .isEqualTo(someOrderFits(List.of(), 0, sizes, pins, spans));
      solved += solves ? 1 : 0;
    }
    assertThat(solved).isBetween(500, 2500);
  }

  private static boolean solves(Sketch sketch) {
    try {
      sketch.solve();
      return true;
    } catch (Refusal refusal) {
      assertThat(refusal.diagnostics())
          .noneMatch(error -> error.code() == Code.INTERNAL || error.code() == Code.LIMIT);
      return false;
    }
  }

  private static boolean someOrderFits(
      List<String> order,
      int end,
      Map<String, Integer> sizes,
      Map<String, Integer> pins,
      List<List<String>> spans) {
    if (order.size() == sizes.size()) {
      return end <= SIZE
          && spans.stream()
              .map(span -> span.stream().mapToInt(order::indexOf).summaryStatistics())
              .allMatch(ranks -> ranks.getMax() - ranks.getMin() + 1 == ranks.getCount());
    }
    for (String name : sizes.keySet()) {
      int start = pins.getOrDefault(name, end);
      if (!order.contains(name) && start >= end) {
        List<String> longer = new ArrayList<>(order);
        longer.add(name);
        if (someOrderFits(longer, start + sizes.get(name), sizes, pins, spans)) {
          return true;
        }
      }
    }
    return false;
  }
}
