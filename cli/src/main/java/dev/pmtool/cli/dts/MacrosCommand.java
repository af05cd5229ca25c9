package dev.pmtool.cli.dts;

import dev.pmtool.cli.preprocess.PreprocessorArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.macro.LegacyMacros;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;

/** {@code pm dts macros}: writes Zephyr's legacy {@code DT_*} macros. */
public final class MacrosCommand implements Command {
  private final Syntax syntax =
      new Syntax("Write the legacy DT_* macros of a devicetree, as Zephyr 2.3 does.")
          .example("pm dts macros --dts board.dts --bindings-dirs dts/bindings --header-out dt.h")
          .example("pm dts macros --dts build/zephyr/zephyr.dts");
  private final Argument<Path> source =
      syntax.option("--dts", "FILE", Converter.PATH, "The board's source, or a built zephyr.dts.");
  private final Argument<Path> bindings =
      syntax.listOption(
          "--bindings-dirs",
          "DIR",
          Converter.PATH,
          "Folders of binding files. Without any, only the flash, /chosen and DT_COMPAT macros are written.");
  private final Argument<Path> output =
      syntax.option(
          "-o --header-out", "FILE", Converter.PATH, "Write the header to FILE instead of stdout.");
  private final PreprocessorArguments preprocessor = new PreprocessorArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    InputFiles inputs = invocation.inputs();
    Log log = invocation.log();
    SourceFile file = inputs.read(source.value(), Position.COMMAND_LINE);
    Devicetree tree = Devicetree.read(file, preprocessor.options(), inputs, log);
    Board board = Board.of(tree, bindings.values(), inputs, log);
    invocation.emit(output.optional(), LegacyMacros.header(board, log));
  }
}
