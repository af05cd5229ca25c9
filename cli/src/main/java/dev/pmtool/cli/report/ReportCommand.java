package dev.pmtool.cli.report;

import dev.pmtool.cli.layout.LayoutArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Host;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.report.HtmlMap;
import dev.pmtool.formats.report.Images;
import dev.pmtool.formats.report.JsonMap;
import dev.pmtool.formats.report.MarkdownMap;
import dev.pmtool.formats.report.MemoryMap;
import dev.pmtool.formats.report.SvgMap;
import dev.pmtool.formats.report.TextMap;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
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
              "Draw the memory map of layout files: partitions.yml, pm_static.yml, devicetree,"
                  + " ESP-IDF tables, SiFli ptab.json or pm's JSON.")
          .example("pm report build/partitions.yml")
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
    List<Layout> layouts = read(paths, invocation);
    Images found = images.read(layouts, invocation);
    List<MemoryMap> maps = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      String title = MemoryMap.titleOf(paths.get(i));
      maps.add(MemoryMap.of(title, layouts.get(i), found.contentsOf(i)));
    }

    invocation.emit(output.optional(), draw(maps, invocation.host()));
  }

  private List<Layout> read(List<Path> paths, Invocation invocation) {
    List<Layout> layouts = new ArrayList<>();
    for (Path path : paths) {
      try {
        layouts.add(layoutArguments.read(path, invocation));
      } catch (Refusal refusal) {
        invocation.log().report(refusal);
      }
    }
    invocation.log().stopOnErrors();
    return layouts;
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
      case JSON -> JsonMap.draw(maps);
    };
  }
}
