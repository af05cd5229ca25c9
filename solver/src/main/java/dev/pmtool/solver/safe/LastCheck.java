package dev.pmtool.solver.safe;

import dev.pmtool.analysis.check.Faults;
import dev.pmtool.analysis.check.LayoutFault;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.List;

/** Puts a safe layout through the checks of {@code pm check} before anything is written. */
final class LastCheck {
  private LastCheck() {}

  /** Stops at the faults of MCUboot's mode, which show before any partition has an address. */
  static void requireUsableMode(Layout draft, Log log) {
    for (LayoutFault fault : Faults.assuming(draft)) {
      if (isOfTheMode(fault)) {
        log.report(fault.diagnostic());
      }
    }
    log.stopOnErrors();
  }

  private static boolean isOfTheMode(LayoutFault fault) {
    return fault.kind() == LayoutFault.Kind.MODE_UNAVAILABLE
        || fault.kind() == LayoutFault.Kind.NO_SECONDARY_SLOT;
  }

  /** Reports as a warning each fault that no address could mend, and any other as an error. */
  static void report(Layout layout, List<Partition> statics, Log log) {
    for (LayoutFault fault : Faults.assuming(layout)) {
      if (fault.kind() == LayoutFault.Kind.STORAGE_LEFT_SECURE) {
        log.report(fault.diagnostic());
      } else if (!fault.liesAmong(statics) || isOfTheMode(fault)) {
        log.report(fault.diagnostic().as(Severity.ERROR));
      } else if (fault.kind() != LayoutFault.Kind.OVERLAP || fault.involvesContainer()) {
        // Reading the static file has already reported the overlaps of its plain entries.
        log.report(fault.asWarningOfStaticFile());
      }
    }
  }
}
