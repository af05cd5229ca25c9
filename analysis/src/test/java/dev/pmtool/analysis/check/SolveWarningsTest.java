package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.Checks.paged;
import static dev.pmtool.analysis.structure.Tables.MCUBOOT;
import static dev.pmtool.analysis.structure.Tables.layout;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveWarningsTest {
  @Test
  void aSolveWarnsOfEachFaultThatItHasNotReportedYet() {
    Layout layout =
        paged(layout(MCUBOOT + "logs e8000 4000\na f0000 2000\nb f1000 2000"), Boot.UNKNOWN);
    Log free = new Log();
    Log frozen = new Log();

    SolveWarnings.report(layout, List.of(), free);
    SolveWarnings.report(layout, layout.partitions(), frozen);

    assertThat(free.diagnostics())
        .hasSize(2)
        .allMatch(warning -> warning.severity() == Severity.WARNING)
        .allMatch(warning -> warning.hints().toString().contains("--safe"));
    // The solver reports overlaps among static partitions itself.
    assertThat(frozen.diagnostics()).isEmpty();
  }

  @Test
  void aSolveWarnsOfAStaticPartitionInAStaticSlotThatHasMembers() {
    Layout layout = paged(layout(MCUBOOT + "app c200 6be00\nlogs 78000 4000"), Boot.UNKNOWN);
    Log log = new Log();

    SolveWarnings.report(layout, layout.partitions(), log);

    assertThat(log.diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("`logs`", "overlaps `mcuboot_primary`");
  }
}
