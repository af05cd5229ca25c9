package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import java.nio.file.Path;

/**
 * A C preprocessor that works as {@code gcc -x assembler-with-cpp -E -P -undef}.
 *
 * <p>One instance serves any number of files. Each starts with no macros but those of its options,
 * yet a header that they share is scanned only once.
 */
public final class Preprocessor {
  private final Sources sources;
  private final Log log;
  private final Outlines outlines = new Outlines();

  public Preprocessor(Sources sources, Log log) {
    this.sources = sources;
    this.log = log;
  }

  /**
   * Preprocesses a file. Warnings go to the log.
   *
   * @throws Refusal if the file, or one that it includes, has errors
   */
  public Preprocessed run(SourceFile file, Options options) {
    Budget budget = new Budget();
    Messages messages = new Messages(log);
    MacroTable macros = new MacroTable(messages);
    for (Path config : options.configs()) {
      macros.predefine(outlines.ofConfig(sources.read(config, Position.COMMAND_LINE)));
    }
    for (String define : options.defines()) {
      macros.predefine(outlines.ofDefine(define));
    }
    Headers headers = new Headers(sources, options, outlines, budget);
    Interpreter interpreter = new Interpreter(outlines.of(file), macros, headers, budget, messages);
    Expander expander = new Expander(interpreter, macros, budget);
    Printer printer = new Printer(file);
    for (Token token = expander.next(); token.kind() != Token.Kind.END; token = expander.next()) {
      printer.print(token);
    }
    messages.stopOnErrors();
    return printer.finish(new Macros(macros));
  }
}
