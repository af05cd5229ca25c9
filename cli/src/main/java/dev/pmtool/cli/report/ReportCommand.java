package dev.pmtool.cli.report;

import dev.pmtool.cli.layout.LayoutArguments;
import dev.pmtool.cli.layout.LayoutSource;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Host;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.hex.ImageReader;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.json.JsonText;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.ImageFile;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.report.map.HtmlMap;
import dev.pmtool.report.map.Images;
import dev.pmtool.report.map.JsonMap;
import dev.pmtool.report.map.MarkdownMap;
import dev.pmtool.report.map.MemoryMap;
import dev.pmtool.report.map.SvgMap;
import dev.pmtool.report.map.TextMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code pm report}: draws the memory map. */
public final class ReportCommand implements Command {
  private enum Format {
    TEXT(".txt"),
    HTML(".html"),
    SVG(".svg"),
    MARKDOWN(".md"),
    JSON(".json");

    private final String extension;

    Format(String extension) {
      this.extension = extension;
    }

    static Format forFile(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      return Arrays.stream(values())
          .filter(f -> name.endsWith(f.extension))
          .findFirst()
          .orElse(TEXT);
    }
  }

  private final Syntax syntax =
      new Syntax(
              "Draw the memory map of build folders, or of layout files: partitions.yml, pm_static.yml, devicetree,"
                  + " ESP-IDF or SiFli tables, or pm's JSON.")
          .example("pm report build")
          .example("pm report build/partitions.yml --hex build/merged.hex -o map.html")
          .example("pm report partitions.csv --bin factory=build/app.bin");
  private final Argument<Path> files = syntax.parameters("FILE", Converter.PATH, "The layouts.");
  private final Argument<Path> inputs =
      syntax.listOption(
          "-i --input", "FILE", Converter.PATH, "The same, as Nordic's script takes them.");
  private final Argument<Format> format =
      syntax.option(
          "--format",
          "FORMAT",
          Converter.oneOf(Format.values()),
          "text, html, svg, markdown or json (default: by the extension of -o, else text).");
  private final Argument<Path> output =
      syntax.option("-o --output", "FILE", Converter.PATH, "Write this file instead of printing.");
  private final ImageArguments images = new ImageArguments(syntax);
  private final LayoutArguments layoutArguments = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    List<Path> paths = new ArrayList<>(files.values());
    paths.addAll(inputs.values());
    if (paths.isEmpty()) {
      throw new UsageException("give a layout file, such as partitions.yml");
    }
    List<LayoutSource> sources = read(paths, invocation);
    List<CoreLayout> cores = sources.stream().flatMap(source -> source.cores().stream()).toList();
    Images found = images.read(cores.stream().map(CoreLayout::layout).toList(), invocation);
    List<MemoryMap> maps = new ArrayList<>();
    for (LayoutSource source : sources) {
      for (CoreLayout core : source.cores()) {
        Images own = found.only(maps.size());
        core.images().forEach(image -> add(image, own, invocation.inputs()));
        String title =
            MemoryMap.titleOf(source.path())
                + (core.core().isEmpty() ? "" : " (" + core.core() + ")");
        maps.add(
            MemoryMap.of(title, core.layout(), own.contentsOf(0), Formats.unlisted(core.layout())));
      }
    }

    invocation.emit(output.optional(), draw(maps, invocation.host()));
  }

  private static void add(ImageFile image, Images images, InputFiles inputs) {
    Path file = image.file();
    String partition = image.partition();
    if (partition == null) {
      images.addHex(file, ImageReader.read(file, inputs).ranges());
    } else {
      images.addBinary(partition, file, inputs.size(file, Position.of(file)));
    }
  }

  private List<LayoutSource> read(List<Path> paths, Invocation invocation) {
    List<LayoutSource> sources = new ArrayList<>();
    for (Path path : paths) {
      try {
        sources.add(layoutArguments.readAll(path, invocation));
      } catch (Refusal refusal) {
        invocation.log().report(refusal);
      }
    }
    invocation.log().stopOnErrors();
    return sources;
  }

  private String draw(List<MemoryMap> maps, Host host) {
    return switch (format
        .optional()
        .or(() -> output.optional().map(Format::forFile))
        .orElse(Format.TEXT)) {
      case TEXT ->
          output.isGiven()
              ? new TextMap(TextMap.Glyphs.UNICODE, false).draw(maps)
              : TerminalMap.of(maps, host);
      case HTML -> HtmlMap.draw(maps);
      case SVG -> SvgMap.draw(maps);
      case MARKDOWN -> MarkdownMap.draw(maps);
      case JSON -> JsonText.indented(JsonMap.draw(maps));
    };
  }
}
