package dev.pmtool.cli.dts;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.dts.board.BoardFlags;
import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Declares {@code --dts} and its companions for a command that solves, and reads the board. */
public final class BoardArguments {
  private static final Option<String> RELEASE =
      Option.text("--release", "NAME", "Free a reserved area.");

  private final FormatOptions options;
  private final Argument<Path> bindings;

  public BoardArguments(Syntax syntax) {
    options =
        new FormatOptions(syntax)
            .declare(List.of(BoardFlags.DTS, BoardFlags.OVERLAY, OverlayFlags.NODE));
    bindings =
        syntax.listOption(
            "--bindings-dirs",
            "DIR",
            Converter.PATH,
            "Bindings for rules that include "
                + MacroHeaders.NEW_NAME
                + ", the macros of --dts. The flash and /chosen macros need none.");
  }

  /**
   * Reads the board, if one is given.
   *
   * @param preprocessor the include folders and macros that the tree shares with the rule files
   * @throws Refusal if the tree has errors
   */
  public SolveBoard read(Options preprocessor, Invocation invocation) {
    if (options.all(BoardFlags.DTS).isEmpty()) {
      if (bindings.isGiven() || !options.all(BoardFlags.OVERLAY).isEmpty()) {
        throw new UsageException(
            (bindings.isGiven() ? bindings.name() : BoardFlags.OVERLAY.name()) + " needs --dts");
      }
      return SolveBoard.NONE;
    }
    TargetBoard board =
        BoardFlags.read(
                options,
                OverlayFlags.read(options).nodes(),
                preprocessor,
                invocation.inputs(),
                invocation.log())
            .orElseThrow();
    MacroHeaders header = new MacroHeaders(board.tree(), bindings.values(), invocation);
    return new SolveBoard(
        new KeptParts(board, options.all(RELEASE)),
        Map.of(MacroHeaders.OLD_NAME, header, MacroHeaders.NEW_NAME, header));
  }
}
