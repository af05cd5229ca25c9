package dev.pmtool.solver.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderModelTest {
  private static final int ITEMS = 7;

  @Test
  void propagationAloneDecidesWhetherAnOrderExistsAndTheSearchNeverStepsBack() {
    Random random = new Random(3);
    int orderable = 0;
    for (int i = 0; i < 600; i++) {
      List<Rule> rules = randomRules(random);
      List<OrderProblem.Item> items =
          IntStream.range(0, ITEMS)
              .mapToObj(n -> new OrderProblem.Item("p" + n, 1, 0, false))
              .toList();
      OrderProblem problem = new OrderProblem(items, rules, new Area(0, 0), false);
      Optional<List<String>> first = firstOrder(new ArrayList<>(), rules);

      assertThat(OrderModel.isOrderable(problem)).as("%s", rules).isEqualTo(first.isPresent());
      if (first.isPresent()) {
        orderable++;
        assertThat(OrderModel.solve(problem, new Budget(0)))
            .isInstanceOfSatisfying(
                Outcome.Found.class, found -> assertThat(found.names()).isEqualTo(first.get()));
      }
    }
    assertThat(orderable).isBetween(150, 450);
  }

  private static List<Rule> randomRules(Random random) {
    List<Rule> rules = new ArrayList<>();
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      List<String> leaves =
          random.ints(2 + random.nextInt(4), 0, ITEMS).distinct().mapToObj(n -> "p" + n).toList();
      rules.add(new Rule.Together("group" + i, leaves, Position.COMMAND_LINE));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      String anchor = "p" + random.nextInt(ITEMS);
      rules.add(
          new Rule.Order(
              "p" + random.nextInt(ITEMS),
              Placement.Side.BEFORE,
              anchor,
              List.of(anchor),
              Position.COMMAND_LINE));
    }
    return rules;
  }

  /** Returns the first order, as a dictionary would list them, that meets the rules. */
  private static Optional<List<String>> firstOrder(List<String> prefix, List<Rule> rules) {
    if (prefix.size() == ITEMS) {
      return rules.stream().allMatch(rule -> holds(rule, prefix))
          ? Optional.of(prefix)
          : Optional.empty();
    }
    return IntStream.range(0, ITEMS)
        .mapToObj(n -> "p" + n)
        .filter(name -> !prefix.contains(name))
        .map(name -> firstOrder(Stream.concat(prefix.stream(), Stream.of(name)).toList(), rules))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static boolean holds(Rule rule, List<String> order) {
    if (rule instanceof Rule.Order before) {
      return order.indexOf(before.partition()) < order.indexOf(before.anchor());
    }
    List<String> leaves = ((Rule.Together) rule).leaves();
    int first = leaves.stream().mapToInt(order::indexOf).min().orElseThrow();
    return leaves.stream().allMatch(leaf -> order.indexOf(leaf) < first + leaves.size());
  }
}
