package dev.pmtool.solver.place;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimpleRegionTest {
  private static final String NOR = "nor";

  private static Sketch nor(Strategy strategy) {
    return new Sketch().region(NOR, 100, 100, strategy, null);
  }

  @Test
  void packsFromEitherEndInTheOrderOfDefinitionAndIgnoresPlacement() {
    Map<Strategy, String> maps =
        Map.of(
            Strategy.START_TO_END, "z@100+10 a@110+20 nor@130+70",
            Strategy.END_TO_START, "nor@100+70 a@170+20 z@190+10");
    maps.forEach(
        (strategy, map) -> {
          Sketch sketch = nor(strategy);
          sketch.part("z", 10).in(NOR).after("a").align(Placement.Edge.START, 64);
          sketch.part("a", 20).in(NOR);
          assertThat(sketch.map(NOR)).isEqualTo(map);
        });
  }

  @Test
  void theRestIsWrittenEvenWhenEmpty() {
    Sketch sketch = nor(Strategy.START_TO_END);
    sketch.part("all", 100).in(NOR);

    assertThat(sketch.map(NOR)).isEqualTo("all@100+100 nor@200+0");
  }

  @Test
  void aFrozenRestIsFreeSpaceOnlyWhenRulesNeedIt() {
    Sketch sketch =
        nor(Strategy.START_TO_END).frozen("old", NOR, 100, 10).frozen(NOR, NOR, 110, 90);
    assertThat(sketch.map(NOR)).isEqualTo("old@100+10 nor@110+90");

    sketch.part("new", 20).in(NOR);
    assertThat(sketch.map(NOR)).isEqualTo("old@100+10 new@110+20 nor@130+70");
  }

  @Test
  void packsAroundAPinnedPartition() {
    Sketch sketch = nor(Strategy.START_TO_END);
    sketch.part("a", 10).in(NOR);
    sketch.part("b", 20).in(NOR);
    sketch.part("pinned", 10).in(NOR).at(120);

    assertThat(sketch.map(NOR)).isEqualTo("a@100+10 pinned@120+10 b@130+20 nor@150+50");
    assertThat(sketch.warnings()).singleElement().asString().contains("0x6e..0x78");
  }

  @Test
  void goesBackToAGapBelowAPinIfNothingElseFits() {
    Sketch sketch = nor(Strategy.START_TO_END);
    sketch.part("small", 5).in(NOR);
    sketch.part("large", 75).in(NOR);
    sketch.part("medium", 10).in(NOR);
    sketch.part("pinned", 10).in(NOR).at(110);

    assertThat(sketch.map(NOR))
        .isEqualTo("medium@100+10 pinned@110+10 nor@110+0 small@120+5 large@125+75");
  }

  @Test
  void refusesPinsThatCollideOrLeaveTheRegion() {
    Sketch sketch = nor(Strategy.START_TO_END);
    sketch.part("a", 10).in(NOR).at(120);
    sketch.part("b", 10).in(NOR).at(125);
    sketch.part("c", 10).in(NOR).at(195);

    assertThat(sketch.errors())
        .extracting(Diagnostic::code)
        .containsExactly(Code.OVERLAP, Code.OUT_OF_BOUNDS);
  }

  @Test
  void keepsAContainerTogetherUnlessAPinForbidsIt() {
    Sketch sketch = nor(Strategy.START_TO_END);
    List.of("a", "b", "c").forEach(name -> sketch.part(name, 10).in(NOR));
    sketch.part("group").in(NOR).span("a", "c");
    assertThat(sketch.map(NOR)).startsWith("a@100+10 c@110+10 b@120+10");
    assertThat(sketch.warnings())
        .singleElement()
        .asString()
        .contains("departs from the order of definition");

    sketch.part("pinned", 10).in(NOR).at(110);
    assertThat(sketch.map(NOR)).startsWith("pinned@110+10 a@120+10 c@130+10 b@140+10");

    sketch.part("first", 10).in(NOR).at(100).inside("group");
    assertThat(sketch.errors().get(0).message())
        .contains("`pinned`", "among the members of `group`");
  }

  @Test
  void overflowGivesTheBytesMissing() {
    Sketch sketch = nor(Strategy.END_TO_START);
    sketch.part("a", 80).in(NOR);
    sketch.part("b", 25).in(NOR);

    Diagnostic error = sketch.errors().get(0);

    assertThat(error.message()).isEqualTo("`nor` is 5 bytes too small for `a` and `b`");
    assertThat(error.hints()).contains("with `size: 0x4b` for `a` there is a layout");
  }
}
