package dev.pmtool.cli.solve;

import dev.pmtool.cli.dts.SolveBoard;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.depfile.Depfile;
import dev.pmtool.formats.dts.board.BoardFlags;
import dev.pmtool.formats.dts.overlay.Overlay;
import dev.pmtool.formats.dts.overlay.OverlayFlags;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.ncs.Domain;
import dev.pmtool.formats.ncs.ImagePartitions;
import dev.pmtool.formats.ncs.PartitionsFile;
import dev.pmtool.formats.ncs.PmConfig;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.text.CNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Declares where the results of {@code pm solve} go, and renders them. */
final class OutputArguments {
  private static final Path DEFAULT_FOLDER = Path.of("build");

  private final Argument<Path> folder;
  private final Argument<String> images;
  private final Argument<Path> partitionsFile;
  private final Argument<Path> regionsFile;
  private final Argument<Path> configFile;
  private final Argument<Path> headerFolder;
  private final Argument<Path> overlayFile;
  private final FormatOptions overlayOptions;
  private final Argument<Path> depfile;

  OutputArguments(Syntax syntax) {
    folder = syntax.option("--out", "DIR", Converter.PATH, "Write into DIR. Default: build.");
    images =
        syntax.option(
            "--image", "NAME", Converter.TEXT, "Also write DIR/NAME/pm_config.h for an image.");
    partitionsFile =
        syntax.option(
            "--output-partitions",
            "FILE",
            Converter.PATH,
            "Nordic's form: write partitions.yml here, and nothing into DIR.");
    regionsFile =
        syntax.option(
            "--output-regions", "FILE", Converter.PATH, "Nordic's form: write regions.yml here.");
    configFile =
        syntax.option(
            "--config-file", "FILE", Converter.PATH, "Nordic's form: also write pm.config here.");
    headerFolder =
        syntax.option(
            "--header-dir",
            "DIR",
            Converter.PATH,
            "With --config-file: also write DIR/NAME.h, the pm_config.h of each partition that could"
                + " hold an image.");
    overlayFile =
        syntax.option(
            "--overlay",
            "FILE",
            Converter.PATH,
            "Also write the application's devicetree overlay. Each --image gets its own, of the"
                + " same file name, in DIR/NAME.");
    overlayOptions =
        new FormatOptions(syntax).declare(List.of(OverlayFlags.STYLE, OverlayFlags.NODE));
    depfile =
        syntax.option(
            "--depfile", "FILE", Converter.PATH, "List every file read, as a rule for Make.");
  }

  /** Tells whether the files are named one by one, as on Nordic's command line. */
  boolean isNordicForm() {
    return partitionsFile.isGiven() || regionsFile.isGiven() || configFile.isGiven();
  }

  /** Refuses, before the solver runs, rules that no overlay for the board could express. */
  void requirePossible(SolveInputs given, Log log) {
    if (overlayFile.isGiven()) {
      given.board().requireOverlayPossible(given.problem(), log);
    }
  }

  /** Throws a {@link UsageException} if the options do not belong together. */
  void validate() {
    if (isNordicForm() && (folder.isGiven() || images.isGiven())) {
      throw new UsageException(
          "--out and --image cannot be combined with --output-partitions, --output-regions or"
              + " --config-file");
    }
    if (isNordicForm() && !(partitionsFile.isGiven() && regionsFile.isGiven())) {
      throw new UsageException("Nordic's form needs both --output-partitions and --output-regions");
    }
    if (headerFolder.isGiven() && !configFile.isGiven()) {
      throw new UsageException("--header-dir needs --config-file");
    }
    if (!overlayOptions.all(OverlayFlags.STYLE).isEmpty() && !overlayFile.isGiven()) {
      throw new UsageException("--dts-style needs --overlay");
    }
    if (!overlayOptions.all(OverlayFlags.NODE).isEmpty()
        && !overlayFile.isGiven()
        && overlayOptions.all(BoardFlags.DTS).isEmpty()) {
      throw new UsageException("--node needs --overlay or --dts");
    }
    for (String image : images.values()) {
      if (!CNames.isWord(image)) {
        throw new UsageException("--image: `" + image + "` is not a partition name");
      }
    }
  }

  /** Returns the files of a layout. What they cannot hold is reported to the log. */
  OutputFiles render(Layout layout, SolveBoard board, Invocation invocation) {
    Log log = invocation.log();
    Path out = folder.optional().orElse(DEFAULT_FOLDER);
    OutputFiles files = new OutputFiles();
    files.add(
        partitionsFile.optional().orElse(out.resolve("partitions.yml")),
        PartitionsFile.write(layout));
    files.add(
        regionsFile.optional().orElse(out.resolve("regions.yml")),
        isNordicForm()
            ? RegionsFile.writeNordicForm(layout.regions())
            : RegionsFile.write(layout.regions()));
    if (!isNordicForm() || configFile.isGiven()) {
      addMacros(files, out, layout, log);
    }
    if (overlayFile.isGiven()) {
      addOverlays(
          files, out, new Overlay(layout, board.fit(OverlayFlags.read(overlayOptions)), log));
    }
    if (depfile.isGiven()) {
      // Its target is the first of the other files.
      files.add(depfile.value(), Depfile.write(files.paths().get(0), invocation.inputs().opened()));
    }
    return files;
  }

  private void addMacros(OutputFiles files, Path out, Layout layout, Log log) {
    Domain domain = Domain.root(layout);
    PmConfig config = new PmConfig(List.of(domain), log);
    files.add(configFile.optional().orElse(out.resolve("pm.config")), config.config());
    if (!isNordicForm()) {
      files.add(out.resolve(PmConfig.HEADER), config.applicationHeader(domain));
    }
    for (String image : images.values()) {
      files.add(
          out.resolve(image).resolve(PmConfig.HEADER),
          config.header(domain, image, PmConfig.HEADER));
    }
    if (headerFolder.isGiven()) {
      for (String image : ImagePartitions.candidates(layout)) {
        files.add(
            headerFolder.value().resolve(image + ".h"),
            config.header(domain, image, PmConfig.HEADER));
      }
    }
  }

  private void addOverlays(OutputFiles files, Path out, Overlay overlay) {
    Optional<String> application = overlay.application();
    String own = overlay.text(application);
    files.add(overlayFile.value(), own);
    String fileName = String.valueOf(overlayFile.value().getFileName());
    for (String image : images.values()) {
      boolean isOwn = application.equals(Optional.of(image));
      files.add(
          out.resolve(image).resolve(fileName), isOwn ? own : overlay.text(Optional.of(image)));
    }
  }
}
