package dev.pmtool.solver.order;

import static dev.pmtool.model.rule.Placement.Edge.END;
import static dev.pmtool.model.rule.Placement.Edge.NEXT;
import static dev.pmtool.model.rule.Placement.Edge.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import org.junit.jupiter.api.Test;

class PackingTest {
  private final Sketch sketch = Sketch.flash(1000);

  @Test
  void padsInFrontBelowAppAndBehindAboveItAndNumbersTowardsApp() {
    sketch.part("boot", 30).after("start");
    sketch.part("keys", 10).after("boot").align(START, 50);
    sketch.part("logs", 10).before("store").align(END, 200);
    sketch.part("store", 30).before("end").align(START, 100);

    assertThat(sketch.map())
        .isEqualTo(
            "boot@0+30 EMPTY_0@30+20 keys@50+10 app@60+730 logs@790+10 EMPTY_2@800+100 store@900+30 EMPTY_1@930+70");
  }

  @Test
  void theFirstPartitionsEndAlignsWhatFollows() {
    sketch.part("boot", 30).before("app").align(END, 100);

    assertThat(sketch.map()).isEqualTo("boot@0+30 EMPTY_0@30+70 app@100+900");
  }

  @Test
  void equalSlotsAreAsLargeAsTheirAlignmentAllows() {
    sketch.part("boot", 64).before("primary");
    sketch.part("pad", 8).before("app");
    sketch.part("primary").span("pad", "app");
    sketch.part("secondary").after("primary").align(START, 64).align(NEXT, 64).shareSize("primary");

    assertThat(sketch.map())
        .isEqualTo("boot@0+64 pad@64+8 app@72+440 secondary@512+448 EMPTY_0@960+40");
  }

  @Test
  void padsBetweenElasticPartitionsOnlyWhenNoSizeAvoidsIt() {
    sketch.part("keys", 10).after("app").align(START, 100);
    sketch.part("copy").after("keys").align(START, 100).shareSize("app");

    assertThat(sketch.map())
        .isEqualTo("app@0+400 keys@400+10 EMPTY_1@410+90 copy@500+400 EMPTY_0@900+100");
  }

  @Test
  void aSizeGivenForAppIsKept() {
    sketch.part("app", 600);
    sketch.part("store", 100).before("end");

    assertThat(sketch.map()).isEqualTo("app@0+600 EMPTY_0@600+300 store@900+100");
  }

  @Test
  void addressesHave64Bits() {
    Sketch wide = new Sketch().region(Region.FLASH, 1L << 60, 1L << 40, Strategy.COMPLEX, null);
    wide.part("store", (1L << 36) + 1).before("end").align(START, 1L << 34);

    assertThat(wide.solve().layout().partition("store").orElseThrow().address())
        .isEqualTo((1L << 60) + (1L << 40) - (1L << 36) - (1L << 34));
  }

  @Test
  void changesTheOrderWhenThePreferredOneWastesTooMuch() {
    sketch.part("a_small", 100).after("start");
    sketch.part("b_large", 800).before("app").align(START, 500);

    assertThat(sketch.map()).isEqualTo("b_large@0+800 a_small@800+100 app@900+100");
  }

  @Test
  void tucksManySmallPartitionsIntoThePaddingOfAlignedOnes() {
    Sketch tight = Sketch.flash(20 * 100 + 1);
    for (int i = 10; i < 30; i++) {
      tight.part("aligned" + i, 60).after("start").align(START, 100);
      tight.part("filler" + i, 40).after("start");
    }

    assertThat(tight.map()).doesNotContain("EMPTY").contains("+1");
  }

  /** An odd size would avoid padding, but only an even one lets `copy` meet both alignments. */
  @Test
  void wherePaddingIsNeededTheLargestSizeThatMeetsBothEdgesWins() {
    Sketch sketch = Sketch.flash(100);
    sketch.part("header", 1).before("app");
    sketch
        .part("copy")
        .shareSize("app")
        .after("app")
        .align(Placement.Edge.START, 4)
        .align(Placement.Edge.END, 6);

    assertThat(sketch.map()).contains("app@1+44");
  }
}
