package dev.pmtool.cli.layout;

import dev.pmtool.analysis.diff.ChangeMessages;
import dev.pmtool.analysis.diff.Comparison;
import dev.pmtool.analysis.diff.LayoutDiff;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.json.JsonText;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.report.findings.DiffOutput;
import dev.pmtool.report.map.HtmlDiff;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code pm diff}: can a device that shipped with one layout take an update built with another? */
public final class DiffCommand implements Command {
  private enum Format {
    TEXT,
    JSON,
    HTML
  }

  private final Syntax syntax =
      new Syntax(
              "Say whether a device that shipped with the layout OLD can take an update built with"
                  + " NEW. Each is a file of any format, or a build folder.",
              "Exits 1 if a partition moved, changed size, or lost its bytes to another. New"
                  + " partitions in free space, padding, RAM and changes within a slot are only"
                  + " listed.")
          .example("pm diff release build")
          .example("pm diff pm_static.yml build/zephyr/zephyr.dts")
          .example("pm diff old.csv new.csv --format html > changes.html");
  private final Argument<Path> oldFile =
      syntax.parameter("OLD", Converter.PATH, "The layout that devices shipped with.");
  private final Argument<Path> newFile =
      syntax.parameter("NEW", Converter.PATH, "The layout of the update.");
  private final Argument<Assignment> renames =
      syntax.option(
          "--rename",
          "OLD=NEW",
          Assignment.like("OLD=NEW"),
          "A partition that has a new name, and the same use.");
  private final Argument<Format> format =
      syntax.option(
          "--format",
          "FORMAT",
          Converter.oneOf(Format.values()),
          "Print text (default), json, or html: a page with both maps.");
  private final Flag tableRewritten = ShippedLayout.tableRewritten(syntax);
  private final LayoutArguments layouts = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Log log = invocation.log();
    Map<String, String> newNames = Assignment.byName(renames);
    Context context = layouts.context(Context.Purpose.COMPARE, invocation);
    Optional<LayoutSource> shipped =
        read(oldFile.value(), newNames.keySet(), context.forShipped(), invocation);
    Optional<LayoutSource> update = read(newFile.value(), newNames.values(), context, invocation);
    if (shipped.isEmpty() || update.isEmpty()) {
      return;
    }
    Map<String, Comparison> cores = new LinkedHashMap<>();
    for (CorePairs.Pair pair : CorePairs.of(shipped.get(), update.get(), log)) {
      ShippedLayout.checkUpdate(pair.update(), context);
      Comparison comparison =
          LayoutDiff.compare(pair.shipped(), pair.update(), newNames, tableRewritten.isSet());
      ChangeMessages.of(comparison).forEach(log::report);
      cores.put(pair.core(), comparison);
    }
    invocation.print(
        switch (format.optional().orElse(Format.TEXT)) {
          case TEXT -> DiffOutput.text(cores);
          case JSON -> JsonText.indented(DiffOutput.json(cores));
          case HTML -> html(cores, log);
        });
  }

  private String html(Map<String, Comparison> cores, Log log) {
    if (cores.size() > 1) {
      log.warning(
          Code.LOSSY,
          Position.COMMAND_LINE,
          "every core is compared, but the page shows only the main one");
    }
    return HtmlDiff.draw(
        cores.values().iterator().next(), oldFile.value(), newFile.value(), Formats::unlisted);
  }

  /** Reports a refusal rather than throwing it, so that both files' mistakes come in one run. */
  private Optional<LayoutSource> read(
      Path file, Collection<String> renamed, Context context, Invocation invocation) {
    try {
      LayoutSource source = ShippedLayout.comparable(file, context, invocation);
      List<String> names =
          source.cores().stream().flatMap(core -> core.layout().partitionNames().stream()).toList();
      for (String name : renamed) {
        if (!names.contains(name)) {
          throw new Refusal(
              Diagnostic.error(
                      Code.UNDEFINED,
                      Position.of(file),
                      "`--rename` names `" + name + "`, which is no partition here")
                  .suggesting(name, names));
        }
      }
      return Optional.of(source);
    } catch (Refusal refusal) {
      invocation.log().report(refusal);
      return Optional.empty();
    }
  }
}
