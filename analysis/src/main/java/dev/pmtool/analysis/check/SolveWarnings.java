package dev.pmtool.analysis.check;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports the faults of a plain solve's result, which keeps its addresses whatever the device. */
public final class SolveWarnings {
  private SolveWarnings() {}

  /**
   * Warns of each fault that known facts show, at the line that defines the partition.
   *
   * @param statics the partitions whose addresses were given
   */
  public static void report(Layout layout, List<Partition> statics, Log log) {
    List<LayoutFault> faults;
    try {
      faults = Faults.known(layout);
    } catch (Refusal tooDeep) {
      log.report(
          tooDeep
              .diagnostics()
              .get(0)
              .as(Severity.WARNING)
              .note("so the layout is not checked against the device"));
      return;
    }
    // `--against` has reported the new errors already.
    Set<String> reported = new HashSet<>();
    for (Diagnostic earlier : log.diagnostics()) {
      reported.add(earlier.message());
    }
    for (LayoutFault fault : faults) {
      boolean allStatic = fault.liesAmong(statics);
      if (!isReportedBySolver(fault, allStatic)
          && !reported.contains(fault.diagnostic().message())) {
        log.report(withAdvice(fault, allStatic));
      }
    }
  }

  /** The solver has already said what is wrong with the static file's own numbers. */
  private static boolean isReportedBySolver(LayoutFault fault, boolean allStatic) {
    return switch (fault.kind()) {
      case LEAVES_REGION -> true;
      case LEAVES_CONTAINER -> allStatic || !fault.isError();
      case OVERLAP, FOREIGN_MEMBER -> allStatic && (!fault.involvesContainer() || !fault.isError());
      default -> false;
    };
  }

  private static Diagnostic withAdvice(LayoutFault fault, boolean allStatic) {
    Diagnostic warning = fault.diagnostic().as(Severity.WARNING);
    return switch (fault.kind()) {
      case STORAGE_LEFT_SECURE, NO_SCRATCH, NO_SECONDARY_SLOT, MODE_UNAVAILABLE ->
          warning.hint("`--safe` cannot mend this, since other addresses would not help");
      default ->
          allStatic
              ? fault.asWarningOfStaticFile()
              : warning.hint("`--safe` looks for a layout that suits the device");
    };
  }
}
