package dev.pmtool.solver.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplainerTest {
  private final Sketch sketch = Sketch.flash(1000).frozen("boot", Region.FLASH, 0, 30);

  ExplainerTest() {
    sketch.part("boot", 99).after("start");
    sketch.part("pad", 8).before("app").align(Placement.Edge.START, 64);
    sketch.part("primary").span("pad", "app");
    sketch.part("secondary").after("primary").align(Placement.Edge.START, 64).shareSize("primary");
    sketch.part("store", 10).before("end").align(Placement.Edge.START, 100);
    sketch.part("off", 0).before("end");
  }

  private List<String> reasons(String name) {
    return sketch.solve().explain(name).reasons().stream().map(Diagnostic.Note::message).toList();
  }

  @Test
  void tracesSizeOrderAndAddress() {
    assertThat(sketch.solve().explain("store").headline())
        .isEqualTo("`store` is 0x384..0x38e in `flash_primary`: 10 bytes (0xa)");
    assertThat(reasons("store"))
        .containsExactly(
            "its size is given",
            "`store` must lie before `end`, and is next to it",
            "`store` must start aligned to 0x64",
            "it is packed from the top: the free area ends at 0x3e8, past a gap of 90 bytes (0x5a)");
    assertThat(reasons("app")).contains("`secondary` grows with it, to be as large as `primary`");
  }

  @Test
  void namesTheRuleBehindEachPadding() {
    assertThat(reasons("EMPTY_0")).endsWith("`pad` must start aligned to 0x40");
    assertThat(reasons("EMPTY_1")).endsWith("`store` must start aligned to 0x64");
    assertThat(reasons("EMPTY_2"))
        .endsWith(
            "`secondary` must be as large as `primary`", "`secondary` must start aligned to 0x40");
  }

  @Test
  void explainsWhatRulesDidNotPlace() {
    assertThat(reasons("boot")).endsWith("the static file gives its address and size");
    assertThat(reasons("off")).containsExactly("its size is 0");
    assertThat(reasons("primary").get(0)).contains("reaches across `pad` and `app`");
  }

  @Test
  void saysWhereTheOrderIsOpen() {
    sketch.part("logs", 10).before("end");

    assertThat(reasons("logs"))
        .anyMatch(reason -> reason.startsWith("the order is open: `logs` and `store`"));
  }

  @Test
  void suggestsASpelling() {
    assertThatThrownBy(() -> reasons("stroe"))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.diagnostics().get(0).hints())
                    .containsExactly("did you mean `store`?"));
  }
}
