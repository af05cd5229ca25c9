package dev.pmtool.formats.json;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
            .put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT))
            .put("code", diagnostic.code().name().toLowerCase(Locale.ROOT));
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
