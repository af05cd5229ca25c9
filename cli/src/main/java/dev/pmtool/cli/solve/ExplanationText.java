package dev.pmtool.cli.solve;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.explain.Explanation;

/** What {@code pm explain} prints: each reason, with the line of the rule that it rests on. */
final class ExplanationText {
  private ExplanationText() {}

  static String of(Explanation explanation, InputFiles inputs) {
    StringBuilder text = new StringBuilder(explanation.headline()).append('\n');
    for (Diagnostic.Note reason : explanation.reasons()) {
      text.append("  - ").append(reason.message()).append('\n');
      Position at = reason.at();
      if (at.line() > 0) {
        String source = inputs.lineAt(at).orElse("").strip();
        text.append("      " + at.file() + ":" + at.line() + ": " + source + "\n");
      }
    }
    return text.toString();
  }
}
