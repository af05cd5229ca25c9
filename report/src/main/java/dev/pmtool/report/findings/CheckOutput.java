package dev.pmtool.report.findings;

import dev.pmtool.analysis.check.SlotPair;
import dev.pmtool.analysis.check.SlotRoom;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the outcome of a check for people and for programs. */
public final class CheckOutput {
  private CheckOutput() {}

  public static String text(List<SlotRoom> rooms, Log log) {
    // Only MCUboot's slots have a mode.
    boolean modes = rooms.stream().anyMatch(room -> room.pair() != null);
    Columns table =
        new Columns("slot", "size", "largest image", "largest update", modes ? "swap mode" : "");
    for (SlotRoom room : rooms) {
      table.add(
          room.slot().name(),
          size(room.slot().size()),
          size(room.largestImage()),
          size(room.largestUpdate()),
          modes ? mode(room.pair()) : "");
    }
    long faults = log.diagnostics().stream().filter(d -> d.severity() == Severity.ERROR).count();

    return table.text() + (faults == 0 ? "No faults" : Words.count(faults, "fault")) + " found.\n";
  }

  public static Value json(List<SlotRoom> rooms, Log log) {
    return JsonObject.document()
        .put("sound", !log.hasErrors())
        .put("slots", rooms.stream().map(CheckOutput::json).toList())
        .put("findings", log.diagnostics().stream().map(DiagnosticJson::of).toList())
        .build();
  }

  private static Value json(SlotRoom room) {
    JsonObject json =
        DiffOutput.place(room.slot())
            .put("largest_image", room.largestImage())
            .put("largest_update", room.largestUpdate());
    SlotPair pair = room.pair();
    return (pair == null
            ? json
            : json.put("swap", pair.mode().keyword()).put("swap_assumed", !pair.modeStated()))
        .build();
  }

  private static String mode(@Nullable SlotPair pair) {
    return pair == null ? "-" : pair.mode().keyword() + (pair.modeStated() ? "" : " (assumed)");
  }

  private static String size(long bytes) {
    return Bytes.hex(bytes) + " (" + Bytes.human(bytes) + ")";
  }
}
