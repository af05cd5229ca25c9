package dev.pmtool.solver.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ConflictsTest {
  private final Sketch sketch = Sketch.flash(1000);

  private static List<String> notes(Diagnostic diagnostic) {
    return diagnostic.notes().stream().map(Diagnostic.Note::message).toList();
  }

  @Test
  void aLonePartitionCannotLieBeforeItself() {
    Sketch alone = Sketch.flash(100);
    alone.part("app").before("app");

    assertThat(alone.errors().get(0).message()).startsWith("no order of `flash_primary`");
  }

  @Test
  void blamesOnlyTheRulesThatClashAmongMany() {
    for (int i = 0; i < 40; i++) {
      sketch.part("p" + i, 1).before(i == 0 ? "app" : "p" + (i - 1));
    }
    sketch.part("group").span("p20", "p22");

    Diagnostic error = sketch.errors().get(0);

    assertThat(notes(error))
        .containsExactly(
            "`p21` must lie before `p20`",
            "`p22` must lie before `p21`",
            "`group` must hold `p20` and `p22` with nothing else between");
    assertThat(error.notes()).extracting(note -> note.at().line()).containsExactly(66, 69, 122);
  }

  @Test
  void reportsIndependentClashesTogetherAndOffersNoFixThatLeavesOne() {
    sketch.part("a", 1).before("b");
    sketch.part("b", 1).before("a");
    sketch.part("c", 1).after("group").inside("group");
    sketch.part("group").span("app");

    List<Diagnostic> errors = sketch.errors();

    assertThat(errors).hasSize(2).allMatch(error -> error.hints().isEmpty());
    assertThat(errors).anyMatch(error -> notes(error).contains("`c` is inside `group`"));
  }

  @Test
  void aShortageNamesTheBytesThePaddingAndTheAlignment() {
    sketch.part("boot", 10).before("blob");
    sketch.part("blob", 600).before("app").align(Placement.Edge.START, 500);

    Diagnostic error = sketch.errors().get(0);

    assertThat(error.message()).startsWith("`flash_primary` is 101 bytes (0x65) too small");
    assertThat(notes(error))
        .contains(
            "together they need 0x44d bytes (just over 1 KiB), with 490 bytes (0x1ea) of padding",
            "`blob` must start aligned to 0x1f4");
    assertThat(error.hints()).contains("with `size: 0x1f3` for `blob` there is a layout");
  }

  @Test
  void alignmentsThatNoAddressMeetsAreAClashNotAShortage() {
    sketch.part("a", 8).after("app").align(Placement.Edge.NEXT, 8);
    sketch.part("b", 3).after("a").align(Placement.Edge.END, 8);
    sketch.part("group").span("a", "b");

    assertThat(sketch.errors().get(0).message()).startsWith("no layout of `flash_primary` meets");
  }

  @Test
  void sizesPast63BitsAreAShortage() {
    sketch.part("a", Long.MAX_VALUE - 5).before("app");
    sketch.part("b", Long.MAX_VALUE - 5).before("a");

    assertThat(sketch.errors()).extracting(Diagnostic::code).containsExactly(Code.NO_SPACE);
  }

  @Test
  @Tag("slow")
  void aSearchThatReachesItsBoundClaimsNothing() {
    // There is one filler more than holes, and no hole takes two, which only trying can show.
    Sketch hard = Sketch.flash(30 * 1000 + 1);
    for (int i = 10; i < 40; i++) {
      hard.part("aligned" + i, 499).before("app").align(Placement.Edge.START, 1000);
      hard.part("filler" + i, 300 + i).before("app");
    }
    hard.part("extra", 300).before("app");

    Diagnostic error = hard.errors().get(0);

    assertThat(error.code()).isEqualTo(Code.LIMIT);
    assertThat(error.message()).contains("4000000 steps", "may or may not");
    assertThat(notes(error)).anyMatch(note -> note.startsWith("the tightest order found needs 0x"));
  }
}
