package dev.pmtool.formats.dts.board;

import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.spi.Amendment;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The command-line options that give a board's devicetree. */
public final class BoardFlags {
  public static final Option<Path> DTS =
      Option.path(
          "--dts",
          "FILE",
          "The board's devicetree, such as a build's zephyr.dts: its memories, sectors and table.");
  public static final Amendment OVERLAY =
      new Amendment(
          "--dts-overlay", "Apply an overlay to the devicetree first, as a build would.", DTS);

  private BoardFlags() {}

  /**
   * Reads the board that {@code --dts} names, with its overlays; none if that option is not given.
   *
   * @param nodes the node label of a region's memory, by the region's name
   * @throws Refusal if the tree is malformed, or lacks one of those labels
   */
  public static Optional<TargetBoard> read(
      Option.Values values,
      Map<String, String> nodes,
      Options preprocessor,
      Sources sources,
      Log log) {
    Path board = values.last(DTS).orElse(null);
    if (board == null) {
      return Optional.empty();
    }
    List<SourceFile> files =
        withOverlays(sources.read(board, Position.COMMAND_LINE), values.all(OVERLAY), sources);
    return Optional.of(
        new TargetBoard(Devicetree.readUnfinished(files, preprocessor, sources, log), nodes));
  }

  /** Returns a source, followed by its overlays. */
  public static List<SourceFile> withOverlays(
      SourceFile source, List<Path> overlays, Sources sources) {
    List<SourceFile> files = new ArrayList<>(List.of(source));
    for (Path overlay : overlays) {
      files.add(sources.read(overlay, Position.COMMAND_LINE));
    }
    return files;
  }
}
