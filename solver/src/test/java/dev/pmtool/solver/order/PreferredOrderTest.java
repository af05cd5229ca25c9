package dev.pmtool.solver.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreferredOrderTest {
  private final Sketch sketch = Sketch.flash(1000);

  @Test
  void eachPartitionTouchesItsAnchor() {
    sketch.part("boot", 10).before("absent", "secure", "app");
    sketch.part("secure", 10).before("app");
    sketch.part("store", 10).before("end");
    sketch.part("scratch", 10).after("app");

    assertThat(sketch.order()).isEqualTo("boot secure app scratch store");
    assertThat(sketch.warnings()).isEmpty();
  }

  @Test
  void twinsGoByNameWhicheverSideTheyAreAnchoredOn() {
    for (String name : List.of("b", "c", "a")) {
      sketch.part(name + "_low", 10).after("absent", "start");
      sketch.part(name + "_high", 10).before("end");
    }

    assertThat(sketch.order()).isEqualTo("a_low b_low c_low app a_high b_high c_high");
    assertThat(sketch.warnings()).isEmpty();
  }

  @Test
  void membersOfTheSmallestContainerEndUpNearestTheAnchor() {
    sketch.part("a", 10).before("app").inside("slot");
    sketch.part("z", 10).before("app").align(Placement.Edge.START, 1);
    sketch.part("slot").span("app");

    assertThat(sketch.order()).isEqualTo("z a app");
  }

  @Test
  void warnsOnceWhereNordicsToolHasNoFixedOrder() {
    sketch.part("a", 10).before("end");
    sketch.part("b", 10).before("end").align(Placement.Edge.START, 10);
    sketch.part("c", 10).before("end").align(Placement.Edge.START, 5);

    assertThat(sketch.order()).isEqualTo("app a b c");
    assertThat(sketch.warnings()).singleElement().asString().contains("order of `a` and `b` open");
    assertThat(sketch.log().diagnostics().get(0).hints().get(0)).contains("pm freeze");
  }

  @Test
  void solvesAnchorsThatNameEachOther() {
    sketch.part("low", 10).before("high");
    sketch.part("high", 10).after("low");

    assertThat(sketch.order()).isEqualTo("app low high");
  }

  @Test
  void aRescuedOrderKeepsEdgesOnTheirSideOfTheDynamicPartition() {
    sketch.part("a_boot", 10).after("start");
    sketch.part("b_keys", 10).after("start");
    sketch.part("store", 10).before("end");
    sketch.part("slot").span("a_boot", "app");

    assertThat(sketch.order()).isEqualTo("b_keys a_boot app store");
  }

  @Test
  void givesUpOnlyTheEdgeThatCannotBeKept() {
    sketch.part("first", 10).after("start").before("app");
    sketch.part("late", 10).after("start");
    sketch.part("app").before("late");
    sketch.part("store", 10).before("end");

    assertThat(sketch.order()).isEqualTo("first app late store");
  }
}
