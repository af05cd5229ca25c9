package dev.pmtool.cli.ncs;

import dev.pmtool.cli.layout.LayoutSource;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.migration.Migration;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import dev.pmtool.report.map.MemoryMap;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/**
 * {@code pm migrate}: moves a build from Partition Manager to devicetree, with the same addresses.
 */
public final class MigrateCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Move a sysbuild project off Partition Manager, with the same addresses. Writes each"
                  + " image's overlay and Kconfig lines, and the layout to compare new builds with.",
              "Overwrites nothing, and prints the steps that remain.")
          .example("pm migrate build --out partitions");
  private final Argument<Path> build =
      syntax.parameter("BUILD", Converter.PATH, "The folder of a build with Partition Manager.");
  private final Argument<Path> out =
      syntax.option(
          "--out",
          "DIR",
          Converter.PATH,
          "Required: the folder to write, best a new one in the application's.");
  private final FormatOptions options = new FormatOptions(syntax);

  public MigrateCommand() {
    options.declare(List.of(OverlayFlags.STYLE, OverlayFlags.NODE));
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Path folder = out.value();
    InputFiles inputs = invocation.inputs();
    Context context =
        new Context(
            Context.Purpose.CONVERT,
            List.of(),
            Facts.NONE,
            options,
            invocation.host().environment(),
            inputs,
            invocation.log());
    Migration migration = new Migration(build.value(), context);
    LayoutSource.announce(build.value(), inputs.opened(), invocation);
    OutputFiles files = new OutputFiles();
    migration.files().forEach((name, text) -> files.add(folder.resolve(name), text));
    refuseToOverwrite(files.paths(), inputs);
    invocation.write(files);
    invocation.print(
        invocation.shownLines(
            migration.steps(MemoryMap.titleOf(folder), fromApplication(inputs.resolve(folder)))));
  }

  private static void refuseToOverwrite(List<Path> paths, InputFiles inputs) {
    List<String> existing =
        paths.stream()
            .filter(path -> Files.exists(inputs.resolve(path), LinkOption.NOFOLLOW_LINKS))
            .map(MemoryMap::titleOf)
            .toList();
    if (!existing.isEmpty()) {
      throw new Refusal(
          Diagnostic.error(
                  Code.CONFLICT,
                  Position.COMMAND_LINE,
                  "pm migrate overwrites nothing, and these exist already: "
                      + Words.quoted(existing))
              .hint("give --out a new folder"));
    }
  }

  /** Returns the path from the Zephyr application around a folder; if there is none, its name. */
  private static String fromApplication(Path out) {
    Path folder = out.toAbsolutePath().normalize();
    for (Path above = folder; above != null; above = above.getParent()) {
      if (Files.exists(above.resolve("prj.conf"))) {
        return MemoryMap.titleOf(above.relativize(folder));
      }
    }
    return String.valueOf(folder.getFileName());
  }
}
