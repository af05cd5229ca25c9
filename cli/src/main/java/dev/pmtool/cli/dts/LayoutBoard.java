package dev.pmtool.cli.dts;

import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.dts.DevicetreeFormat;
import dev.pmtool.formats.dts.board.BoardFlags;
import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.preprocessor.Macros;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code --dts} for a command that reads a layout: the board is one more source of facts about the
 * device.
 */
public final class LayoutBoard {
  private final FormatOptions options;
  private @Nullable KeptParts parts;

  /** Declares the options. */
  public LayoutBoard(Syntax syntax) {
    options = new FormatOptions(syntax).declare(List.of(BoardFlags.DTS, OverlayFlags.NODE));
  }

  public boolean isGiven() {
    return !options.all(BoardFlags.DTS).isEmpty();
  }

  /**
   * Returns the board's regions; none without a board. Only a layout that is inspected must respect
   * the board's areas.
   *
   * @throws Refusal if the tree has errors
   */
  public List<Region> regions(Context.Purpose purpose, List<Macros> config, Invocation invocation) {
    if (!isGiven()) {
      if (purpose != Context.Purpose.CONVERT && !options.all(OverlayFlags.NODE).isEmpty()) {
        throw new UsageException("--node needs --dts");
      }
      return List.of();
    }
    TargetBoard board =
        DevicetreeFormat.board(options, invocation.inputs(), invocation.log()).orElseThrow();
    if (!purpose.isInspection()) {
      return board.regions(config);
    }
    parts = new KeptParts(board, List.of());
    return parts.regions(config);
  }

  /**
   * Drops the board's reserved areas that a layout replaces, once it has been read with {@link
   * #regions}.
   */
  public Layout settle(Layout layout, List<Macros> config, Log log) {
    if (parts == null) {
      return layout;
    }
    parts.board().warnOfDriverPages(layout, config, log);
    return parts.withoutReplaced(layout);
  }
}
