package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.text.Bytes;
import java.util.HashMap;
import java.util.Map;

/** The faults of a table that can be found without its images or its chip. */
final class PtabRules {
  private PtabRules() {}

  static void check(Ptab table, Log log) {
    new Storage(table).checkStoredOnce(log);
    Map<String, Program> programs = Program.allOf(table, log);
    for (Program program : programs.values()) {
      // The others are only written when an image is given for them.
      boolean alwaysWritten = program.isReserved() && !program.name().equals(Program.DFU);
      // On a 52 chip, version 2 adds the region where the bootloader runs.
      boolean completed = table.version() == 2 && program.name().equals(Program.BOOTLOADER);
      for (Diagnostic obstacle : program.obstacles()) {
        boolean certain = alwaysWritten && !(completed && obstacle.code() == Code.MISSING);
        log.report(certain ? obstacle : obstacle.as(Severity.WARNING));
      }
    }
    if (table.version() == 1 && !programs.containsKey(Program.BOOTLOADER)) {
      log.warning(
          Code.MISSING,
          table.at(),
          "the table has no program `bootloader`, which every chip but the 55 needs");
    }
    warnOfRedefinedTags(table, log);
  }

  private static void warnOfRedefinedTags(Ptab table, Log log) {
    Map<String, Area> defined = new HashMap<>();
    for (Area area : table.areas()) {
      for (String tag : area.tags()) {
        Area earlier = tag.isEmpty() ? null : defined.put(tag, area);
        if (earlier != null && (earlier.start() != area.start() || earlier.size() != area.size())) {
          log.report(
              Diagnostic.warning(
                      Code.DUPLICATE,
                      area.at(),
                      "the tag `" + tag + "` is on two regions, and the later wins")
                  .note(
                      earlier.at(),
                      "the earlier takes " + Bytes.range(earlier.start(), earlier.end())));
        }
      }
    }
  }
}
