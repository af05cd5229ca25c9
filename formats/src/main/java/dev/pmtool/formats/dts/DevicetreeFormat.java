package dev.pmtool.formats.dts;

import dev.pmtool.formats.dts.board.BoardFlags;
import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.overlay.Overlay;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.formats.dts.overlay.OverlayOptions;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.soc.ConfiguredBoot;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Macros;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the partitions of a devicetree source or overlay, and writes a layout as an overlay. */
public final class DevicetreeFormat implements Format {
  private static final Option<Path> INCLUDE =
      Option.path("-I", "DIR", "Look here for a devicetree's includes.");
  private static final Option<String> DEFINE =
      Option.text("-D", "NAME[=VALUE]", "Define a macro for a devicetree.");
  private static final Option<Path> CONFIG =
      Option.path(
          "--config", "FILE", "A Kconfig .config, which may give a flash driver's page size.");

  @Override
  public String name() {
    return "dts";
  }

  @Override
  public String description() {
    return "devicetree source";
  }

  @Override
  public Match recognise(LayoutFile file) {
    boolean named = file.hasExtension("dts", "dtsi", "overlay");
    boolean directives = file.opening().stream().anyMatch(DevicetreeFormat::isDirective);
    String line = file.firstLine();
    boolean comment = line.startsWith("/*") || line.startsWith("//");
    // After a directive, the line may be the rest of a macro, which can look like anything.
    if (named && (directives || file.firstSeparator() == ',')) {
      return Match.CERTAIN;
    }
    if (!comment && (line.startsWith("/") || line.startsWith("&"))) {
      return Match.CONTENT;
    }
    if (named) {
      return Match.EXTENSION;
    }
    boolean labelled = file.firstSeparator() == ':' && file.source().text().contains("};");
    return comment || directives || labelled ? Match.POSSIBLE : Match.NONE;
  }

  @Override
  public Layout read(LayoutFile file, Context context) {
    List<SourceFile> files =
        BoardFlags.withOverlays(
            file.source(), BoardFlags.OVERLAY.ofLayout(context.options()), context.inputs());
    Devicetree tree =
        Devicetree.read(files, preprocessor(context.options()), context.inputs(), context.log());
    return context.withStatedFlash(
        DevicetreeAreas.layoutOf(
            tree, config(context), context.purpose(), Position.of(file.path()), context.log()));
  }

  @Override
  public String write(Layout layout, Context context) {
    OverlayOptions options = OverlayFlags.read(context.options());
    Optional<TargetBoard> board = board(context.options(), context.inputs(), context.log());
    return new Overlay(layout, board.map(options::exportedTo).orElse(options), context.log())
        .text(context.options().last(Context.IMAGE));
  }

  @Override
  public List<Option<?>> readOptions() {
    return List.of(INCLUDE, DEFINE, BoardFlags.OVERLAY);
  }

  @Override
  public List<Option<?>> writeOptions() {
    return List.of(OverlayFlags.STYLE, OverlayFlags.NODE, Context.IMAGE);
  }

  /**
   * Reads the board that {@code --dts} names, for a command that reads a layout; none without that
   * option.
   */
  public static Optional<TargetBoard> board(Option.Values options, InputFiles inputs, Log log) {
    return BoardFlags.read(
        options, OverlayFlags.read(options).nodes(), preprocessor(options), inputs, log);
  }

  private static Options preprocessor(Option.Values options) {
    return new Options(options.all(INCLUDE), options.all(DEFINE), List.of(), Map.of());
  }

  /** Returns the Kconfig symbols, if the command takes any. */
  private static List<Macros> config(Context context) {
    List<Path> configs = context.options().all(CONFIG);
    return configs.isEmpty()
        ? List.of()
        : List.of(ConfiguredBoot.read(configs, context.inputs(), context.log()));
  }

  private static boolean isDirective(String line) {
    return Stream.of("#include", "#define", "#ifdef", "#ifndef").anyMatch(line::startsWith);
  }
}
