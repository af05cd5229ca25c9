package dev.pmtool.cli.dts;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.dts.BoardRegions;
import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.macro.LegacyMacros;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Declares {@code --dts} for a command that solves, and reads what the tree offers it. */
public final class BoardArguments {
  /**
   * What a devicetree gives to rules.
   *
   * @param headers its macros, under each name by which rule files include them
   */
  public record Offer(Map<String, SourceFile> headers, List<Region> regions) {}

  private static final String OLD_HEADER = "generated_dts_board_unfixed.h";
  private static final String NEW_HEADER = "devicetree_legacy_unfixed.h";

  private final Argument<Path> source;
  private final Argument<Path> bindings;

  public BoardArguments(Syntax syntax) {
    source =
        syntax.option(
            "--dts",
            "FILE",
            Converter.PATH,
            "Use the memories of a devicetree, and offer its macros as "
                + NEW_HEADER
                + " and "
                + OLD_HEADER
                + ".");
    bindings =
        syntax.listOption(
            "--bindings-dirs",
            "DIR",
            Converter.PATH,
            "Bindings for --dts. The flash and /chosen macros need none.");
  }

  /**
   * Reads the tree; without one, nothing is offered.
   *
   * @param options the include folders and macros that the tree shares with the rule files
   * @throws Refusal if the tree or its bindings have errors
   */
  public Offer read(Options options, Invocation invocation) {
    if (!source.isGiven()) {
      if (bindings.isGiven()) {
        throw new UsageException("--bindings-dirs needs --dts");
      }
      return new Offer(Map.of(), List.of());
    }
    InputFiles inputs = invocation.inputs();
    Log log = invocation.log();
    SourceFile file = inputs.read(source.value(), Position.COMMAND_LINE);
    Board board =
        Board.of(Devicetree.read(file, options, inputs, log), bindings.values(), inputs, log);
    SourceFile header = SourceFile.of(NEW_HEADER, LegacyMacros.headerForRules(board, log));
    return new Offer(Map.of(OLD_HEADER, header, NEW_HEADER, header), BoardRegions.of(board));
  }
}
