package dev.pmtool.cli.shell;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.io.PrintStream;

/** Prints diagnostics as compilers do, each place with its source line. */
record TextMessagePrinter(PrintStream err, InputFiles inputs, boolean colour)
    implements MessagePrinter {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";
  private static final int LONGEST_QUOTE = 160;

  @Override
  public void print(Diagnostic diagnostic) {
    boolean error = diagnostic.severity() == Severity.ERROR;
    String label = error ? paint(RED, "error:") : paint(YELLOW, "warning:");
    printAt(diagnostic.at(), label + " " + paint(BOLD, printable(diagnostic.message())));
    quote(diagnostic.at());
    Position quoted = diagnostic.at();
    for (Diagnostic.Note note : diagnostic.notes()) {
      String text = paint(CYAN, "note:") + " " + printable(note.message());
      if (note.at().file().isEmpty()) {
        err.print("  " + text + "\n");
      } else {
        printAt(note.at(), text);
        if (note.at().compareTo(quoted) != 0) {
          quoted = note.at();
          quote(quoted);
        }
      }
    }
    for (String hint : diagnostic.hints()) {
      err.print("  " + paint(GREEN, "help:") + " " + printable(hint) + "\n");
    }
  }

  @Override
  public void progress(String line) {
    err.print(printable(line) + "\n");
  }

  private void printAt(Position at, String text) {
    err.print(paint(BOLD, printable(at + ":")) + " " + text + "\n");
  }

  private void quote(Position at) {
    String line = inputs.lineAt(at).orElse("").replace('\t', ' ').stripTrailing();
    if (line.isEmpty()) {
      return;
    }
    String number = Integer.toString(at.line());
    String shown = Words.shortened(line, LONGEST_QUOTE);
    String margin = " ".repeat(Math.max(0, 5 - number.length()));
    err.print(margin + number + " | " + printable(shown) + "\n");
    if (at.column() > 0 && at.column() <= shown.length() + 1) {
      err.print(
          margin
              + " ".repeat(number.length())
              + " | "
              + " ".repeat(at.column() - 1)
              + paint(GREEN, "^")
              + "\n");
    }
  }

  private String paint(String style, String text) {
    return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
  }

  /** Keeps the user's text from breaking the line or steering the terminal. */
  private static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (Character.isISOControl(c)) {
        safe.append(c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
