package dev.pmtool.cli.shell;

import dev.pmtool.formats.json.JsonText;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.report.findings.DiagnosticJson;
import java.io.PrintStream;

/** Prints each diagnostic as one line of JSON, for editors. */
record JsonMessagePrinter(PrintStream err) implements MessagePrinter {
  @Override
  public void print(Diagnostic diagnostic) {
    err.print(JsonText.line(DiagnosticJson.of(diagnostic)));
  }
}
