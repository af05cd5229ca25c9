package dev.pmtool.solver.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Fault;
import dev.pmtool.solver.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResolverTest {
  private static final String EXTERNAL = "external_flash";

  private final Sketch sketch =
      Sketch.flash(1000).region(EXTERNAL, 0, 2000, Strategy.START_TO_END, null);

  @Test
  void droppingSpreadsThroughSharedSizesAndEmptyContainers() {
    sketch.part("unused", 0).before("app").inside("group");
    sketch.part("group").span();
    sketch.part("copy").before("app").shareSize("group");
    sketch.part("fallback", 20).before("copy", "end").shareSize("copy|unused");

    assertThat(sketch.map()).isEqualTo("app@0+980 fallback@980+20");
    assertThat(sketch.warnings()).isEmpty();
  }

  @Test
  void aSizeIsSharedAcrossRegionsAsTheSumOfLeaves() {
    sketch.part("secondary").in(EXTERNAL).shareSize("primary");
    sketch.part("boot", 100).before("primary");
    sketch.part("pad", 10).before("app").inside("absent", "primary");
    sketch.part("primary").span("app", "secondary");

    assertThat(sketch.map(EXTERNAL)).isEqualTo("secondary@0+900 external_flash@900+1100");
    assertThat(sketch.solve().layout().partition("primary").orElseThrow().span())
        .containsExactly("pad", "app");
  }

  @Test
  void appStandsForARegionsOwnDynamicPartition() {
    Sketch net =
        new Sketch()
            .region(Region.FLASH, 0, 100, Strategy.COMPLEX, "radio")
            .region(Region.SRAM, 500, 100, Strategy.COMPLEX, Region.SRAM);
    net.part("boot", 10).before("app");
    net.part("boot_sram", 10).before("app");

    assertThat(net.map()).isEqualTo("boot@0+10 radio@10+90");
    assertThat(net.map(Region.SRAM)).isEqualTo("boot_sram@500+10 sram_primary@510+90");
    assertThat(net.solve().layout().partition("app").orElseThrow().span()).containsExactly("radio");
  }

  @Test
  void subPartitionsAreEqualSharesThatReserveNothing() {
    sketch.part("slots").span("app").subPartitions("a", "b");

    Partition second = sketch.solve().layout().partition("slots_b").orElseThrow();

    assertThat(List.of(second.address(), second.size())).containsExactly(500L, 500L);
    assertThat(sketch.map()).isEqualTo("app@0+1000");
  }

  @Test
  void independentMistakesComeInOneRun() {
    sketch.part("sizeless").before("end");
    sketch.part("early", 1).before("start");
    sketch.part("nested", 1).before("end").inside("early");
    sketch.part("group").span("app", "ghost|phantom");
    sketch.part("ring").span("ring", "app");
    sketch.part("echo").before("end").shareSize("echo");
    sketch.part("end", 1).before("app");

    assertThat(sketch.errors())
        .extracting(error -> error.message().replaceAll("(?:`one_of` in )?[^`]*`(\\w+)`.*", "$1"))
        .containsExactlyInAnyOrder("sizeless", "early", "nested", "group", "ring", "echo", "end");
  }

  @Test
  void aKeyThatCannotBeReadIsOnlyAWarningWhereItHasNoEffect() {
    sketch.frozen("boot", Region.FLASH, 0, 100);
    sketch.part("boot").unreadable(Fault.Subject.SIZE);
    sketch.part("unused", 0).unreadable(Fault.Subject.OTHER);
    sketch.part("logs", 10).in(EXTERNAL).unreadable(Fault.Subject.PLACEMENT);
    sketch.part("copy").before("end").shareSize("logs").unreadable(Fault.Subject.SIZE);
    sketch.part("keys", 5).before("app").unreadable(Fault.Subject.ADDRESS);

    assertThat(sketch.map()).isEqualTo("boot@0+100 keys@100+5 app@105+885 copy@990+10");
    assertThat(sketch.warnings()).hasSize(5);
  }

  @Test
  void aKeyThatCannotBeReadIsAnErrorWhereItCounts() {
    sketch.part("fallback").before("end").shareSize("absent").unreadable(Fault.Subject.SIZE);
    sketch.part("keys", 5).unreadable(Fault.Subject.PLACEMENT);
    sketch.part("logs", 10).in(EXTERNAL).unreadable(Fault.Subject.ADDRESS);

    assertThat(sketch.errors())
        .extracting(Diagnostic::message)
        .containsExactly("bad SIZE of fallback", "bad PLACEMENT of keys", "bad ADDRESS of logs");
  }

  @Test
  void whatIsDroppedNeedsNoAnchor() {
    sketch.part("secondary").shareSize("primary").after("primary|slot");
    sketch.part("group", 0).span("app");
    sketch.part("keys", 5).before("group", "end");

    assertThat(sketch.map()).isEqualTo("app@0+995 keys@995+5");
  }

  @Test
  void aWrittenEdgeWinsOverAnAssumedOne() {
    sketch.part("keys", 5).inside("group");
    sketch.part("group").span("boot");
    sketch.part("boot", 10).after("start");

    assertThat(sketch.order()).isEqualTo("boot keys app");
  }

  @Test
  void refusesNamesThatAreReserved() {
    sketch.part("EMPTY_0", 1).before("end");
    sketch.region("other", 0, 10, Strategy.COMPLEX, "start");

    assertThat(sketch.errors())
        .extracting(Diagnostic::message)
        .hasSize(2)
        .allMatch(message -> message.startsWith("a partition cannot be named"));
  }

  @Test
  void refusesNamesThatShareTheirMacros() {
    sketch.part("keys", 1).before("end");
    sketch.part("Keys", 1).before("end");
    sketch.part("KEYS", 0);
    sketch.part("slot").span("app").subPartitions("a");
    sketch.part("slot_a", 1).after("start");

    assertThat(sketch.errors())
        .extracting(Diagnostic::message)
        .containsExactly(
            "the names `Keys` and `keys` differ only in case", "two partitions are named `slot_a`");
  }

  @Test
  void aSlipInAListIsNotPassedOverInSilence() {
    sketch.part("mcuboot", 10).before("app");
    sketch.part("slot_1", 10).after("app");
    sketch.part("keys", 10).before("mcubot", "slot_2", "end");

    assertThat(sketch.warnings())
        .containsExactly("there is no partition `mcubot`, so it is passed over");
    assertThat(sketch.log().diagnostics().get(0).hints())
        .containsExactly("did you mean `mcuboot`?");
  }

  @Test
  void whatHasNoEffectGetsAWarning() {
    sketch.part("lost", 10).in("extrenal_flash");
    sketch.part("pinned", 10).before("end").at(500);
    sketch.part("drifting", 10).before("nowhere");

    assertThat(sketch.warnings())
        .containsExactly(
            "`lost` is left out, because there is no region `extrenal_flash`",
            "the `address` of `pinned` has no effect in a complex region",
            "`drifting` has no anchor, so it is placed as if `before: end`");
  }

  @Test
  void twoRegionsCannotShareADynamicPartitionOrWaitForEachOther() {
    assertThat(Sketch.flash(10).region("other", 0, 10, Strategy.COMPLEX, null).errors())
        .extracting(Diagnostic::code)
        .containsExactly(Code.DUPLICATE);

    sketch.region("other", 0, 1000, Strategy.COMPLEX, "rest");
    sketch.part("here").before("end").shareSize("rest");
    sketch.part("group").span("app");
    sketch.part("there").in("other").before("end").shareSize("group");
    assertThat(sketch.errors().get(0).notes()).hasSize(2);
  }

  @Test
  void refusesPastTheLimitOfPartitionsAndSolvesAChainAtIt() {
    Sketch many = Sketch.flash(1 << 20);
    many.part("p0", 1).after("start");
    for (int i = 1; i < Resolver.MAX_PARTITIONS; i++) {
      many.part("p" + i).after("p" + (i - 1)).shareSize("p" + (i - 1));
    }
    assertThat(many.map()).contains("p999@999+1 app@1000+");

    many.part("extra", 1).before("end");
    assertThat(many.errors().get(0).message()).contains("the limit is 1000");
  }
}
