package dev.pmtool.report.findings;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The JSON form of a diagnostic, the same wherever one is printed. */
public final class DiagnosticJson {
  private DiagnosticJson() {}

  public static Value of(Diagnostic diagnostic) {
    List<Value> notes = new ArrayList<>();
    for (Diagnostic.Note note : diagnostic.notes()) {
      notes.add(located(new JsonObject(), note.at(), note.message()).build());
    }
    JsonObject json =
        new JsonObject()
            .put("severity", Words.of(diagnostic.severity()))
            .put("code", Words.of(diagnostic.code()));
    return located(json, diagnostic.at(), diagnostic.message())
        .put("notes", notes)
        .put("hints", Value.Items.ofText(diagnostic.hints()))
        .build();
  }

  private static JsonObject located(JsonObject json, Position at, String message) {
    return json.put("file", at.file())
        .put("line", at.line())
        .put("column", at.column())
        .put("message", message);
  }
}
