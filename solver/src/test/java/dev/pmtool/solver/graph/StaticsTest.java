package dev.pmtool.solver.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import org.junit.jupiter.api.Test;

class StaticsTest {
  private final Sketch sketch = Sketch.flash(1000);

  @Test
  void aStaticPartitionLosesItsRulesAndIsPassedOver() {
    sketch.frozen("boot", Region.FLASH, 0, 100).frozen("app", Region.FLASH, 100, 1);
    sketch.part("boot", 50).before("end");
    sketch.part("keys", 10).after("boot", "app");

    assertThat(sketch.map()).isEqualTo("boot@0+100 app@100+890 keys@990+10");
  }

  @Test
  void anEntryThatIsLeftOutOrIgnoredStillTakesAwayTheRules() {
    sketch.frozen("logs", "absent", 0, 100).frozen("app", Region.FLASH, 0, 1000);
    sketch.part("logs", 50).before("end");
    sketch.part("app", 500);

    assertThat(sketch.map()).isEqualTo("app@0+1000");
  }

  @Test
  void warnsWhenANewPartitionMovesAFrozenApp() {
    sketch.frozen("app", Region.FLASH, 0, 1000);
    sketch.part("boot", 256).after("start");

    assertThat(sketch.warnings())
        .containsExactly("`app` is 0x100..0x3e8, not 0x0..0x3e8 as the static file says");
  }

  @Test
  void aPartitionFacesItsStaticAnchor() {
    sketch.frozen("boot", Region.FLASH, 0, 100).frozen("store", Region.FLASH, 900, 100);
    sketch.part("keys", 10).after("boot");
    sketch.part("logs", 10).after("store");

    assertThat(sketch.order()).isEqualTo("boot keys app logs store");
    assertThat(sketch.warnings())
        .singleElement()
        .asString()
        .startsWith("`logs` cannot lie after static `store`");
  }

  @Test
  void ofSeveralGapsTheOneWithAppsAddressWinsOverTheLargest() {
    sketch.frozen("keys", Region.FLASH, 100, 100);
    assertThat(sketch.map()).isEqualTo("keys@100+100 app@200+800");

    sketch.frozen("app", Region.FLASH, 0, 100);
    assertThat(sketch.map()).isEqualTo("app@0+100 keys@100+100");
    assertThat(sketch.warnings()).anyMatch(warning -> warning.contains("0xc8..0x3e8"));
  }

  @Test
  void paddingSkipsNumbersThatTheStaticFileUses() {
    sketch.frozen("EMPTY_0", Region.FLASH, 0, 100);
    sketch.part("store", 10).before("end").align(Placement.Edge.START, 100);

    assertThat(sketch.map()).endsWith("store@900+10 EMPTY_1@910+90");
  }

  @Test
  void overlapInPartIsAnErrorButNestingIsAWarning() {
    sketch.frozen("store", Region.FLASH, 800, 200).frozen("keys", Region.FLASH, 900, 50);
    assertThat(sketch.warnings())
        .containsExactly("static partition `keys` overlaps `store` by 50 bytes (0x32)");

    sketch.frozen("logs", Region.FLASH, 700, 101).frozen("beyond", Region.FLASH, 1000, 1);
    assertThat(sketch.errors())
        .extracting(Diagnostic::code)
        .containsExactly(Code.OVERLAP, Code.OUT_OF_BOUNDS);
  }

  @Test
  void warnsWhenANewPartitionEatsIntoAFrozenSlot() {
    sketch.frozen("slot", Region.FLASH, 0, 1000, "app");
    sketch.part("store", 100).before("end");

    assertThat(sketch.warnings())
        .containsExactly("static container `slot` is 0x0..0x3e8, but its members are 0x0..0x384");
  }

  @Test
  void warnsWhenASharedSizeIsLostToTheStaticFile() {
    sketch.frozen("boot", Region.FLASH, 0, 100);
    sketch.part("backup").before("end").shareSize("boot");

    assertThat(sketch.warnings()).singleElement().asString().startsWith("`backup` is left out");
  }

  @Test
  void namesMustDifferInUpperCase() {
    sketch.frozen("APP", Region.FLASH, 0, 100);

    assertThat(sketch.errors()).extracting(Diagnostic::code).containsExactly(Code.DUPLICATE);
  }
}
