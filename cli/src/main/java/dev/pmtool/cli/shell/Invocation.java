package dev.pmtool.cli.shell;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** One run of one command: its inputs, its log and its outputs. */
public final class Invocation {
  private final Host host;
  private final Log log;
  private final InputFiles inputs;
  private final MessagePrinter printer;
  private int printed;

  Invocation(Host host, boolean strict, MessagePrinter.Format format) {
    this.host = host;
    this.log = new Log(strict);
    this.inputs = new InputFiles(host.directory());
    this.printer =
        format == MessagePrinter.Format.JSON
            ? new JsonMessagePrinter(host.err())
            : new TextMessagePrinter(host.err(), inputs, host.colour());
  }

  public Host host() {
    return host;
  }

  public Log log() {
    return log;
  }

  public InputFiles inputs() {
    return inputs;
  }

  /** Prints a result on stdout, after the messages so far. Lines end in {@code \n} everywhere. */
  public void print(String text) {
    printMessages();
    host.out().print(text);
    host.out().flush();
  }

  /** Prints a binary result on stdout. */
  public void print(byte[] bytes) {
    printMessages();
    host.out().write(bytes, 0, bytes.length);
    host.out().flush();
  }

  /** Returns a user's text for stdout: exact in a file or a pipe, and harmless on a terminal. */
  public String shown(String text) {
    return host.outIsTerminal() ? Words.printable(text) : text;
  }

  /** Returns lines of data for stdout, each as {@link #shown} gives it. */
  public String shownLines(String text) {
    StringJoiner lines = new StringJoiner("\n");
    for (String line : text.split("\n", -1)) {
      lines.add(shown(line));
    }
    return lines.toString();
  }

  /** Tells a person what pm is doing, on stderr. It is left out of JSON messages. */
  public void progress(String line) {
    printMessages();
    printer.progress(line);
    host.err().flush();
  }

  /**
   * Writes the run's files, unless an error has been reported or that would change an input.
   *
   * @return the paths whose content changed
   */
  public List<Path> write(OutputFiles files) {
    log.stopOnErrors();
    return files.write(inputs);
  }

  /** Writes one result to a file if the user named one, and else prints it. */
  public void emit(Optional<Path> file, String text) {
    if (file.isPresent()) {
      write(new OutputFiles().add(file.get(), text));
    } else {
      log.stopOnErrors();
      print(text);
    }
  }

  void printMessages() {
    List<Diagnostic> all = log.diagnostics();
    while (printed < all.size()) {
      printer.print(all.get(printed++));
    }
    host.err().flush();
  }
}
