package dev.pmtool.cli.layout;

import dev.pmtool.formats.json.DiagnosticJson;
import dev.pmtool.formats.json.JsonObject;
import dev.pmtool.formats.json.JsonText;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.check.SlotRoom;
import java.util.List;

/** Prints the outcome of a check for people and for programs. */
final class CheckOutput {
  private CheckOutput() {}

  static String text(List<SlotRoom> rooms, Log log) {
    Columns table = new Columns("slot", "size", "largest image", "largest update");
    for (SlotRoom room : rooms) {
      table.add(
          room.slot().name(),
          size(room.slot().size()),
          size(room.largestImage()),
          size(room.largestUpdate()));
    }
    long faults = log.diagnostics().stream().filter(d -> d.severity() == Severity.ERROR).count();

    return table.text() + (faults == 0 ? "No faults" : Words.count(faults, "fault")) + " found.\n";
  }

  static String json(List<SlotRoom> rooms, Log log) {
    return JsonText.indented(
        JsonObject.document()
            .put("sound", !log.hasErrors())
            .put("slots", rooms.stream().map(CheckOutput::json).toList())
            .put("findings", log.diagnostics().stream().map(DiagnosticJson::of).toList())
            .build());
  }

  private static Value json(SlotRoom room) {
    return DiffOutput.place(room.slot())
        .put("largest_image", room.largestImage())
        .put("largest_update", room.largestUpdate())
        .build();
  }

  private static String size(long bytes) {
    return Bytes.hex(bytes) + " (" + Bytes.human(bytes) + ")";
  }
}
