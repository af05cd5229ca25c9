package dev.pmtool.cli.layout;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.layout.LayoutReader;
import dev.pmtool.formats.report.HtmlDiff;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diff.Comparison;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.diff.ChangeMessages;
import dev.pmtool.solver.diff.LayoutDiff;
import java.nio.file.Path;
import java.util.Collection;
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
                  + " NEW. The two files may be of different formats.",
              "Exits 1 if a partition moved, changed size, or lost its bytes to another. New"
                  + " partitions in free space, padding, RAM and changes within a slot are only"
                  + " listed.")
          .example("pm diff release/partitions.yml build/partitions.yml")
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
  private final LayoutArguments layouts = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Log log = invocation.log();
    Map<String, String> newNames = Assignment.byName(renames);
    Optional<Layout> shipped = read(oldFile.value(), newNames.keySet(), invocation);
    Optional<Layout> update = read(newFile.value(), newNames.values(), invocation);
    if (shipped.isEmpty() || update.isEmpty()) {
      return;
    }
    Comparison comparison = LayoutDiff.compare(shipped.get(), update.get(), newNames);
    ChangeMessages.of(comparison).forEach(log::report);
    invocation.print(
        switch (format.optional().orElse(Format.TEXT)) {
          case TEXT -> DiffOutput.text(comparison);
          case JSON -> DiffOutput.json(comparison);
          case HTML -> HtmlDiff.draw(comparison, oldFile.value(), newFile.value());
        });
  }

  /** Reports a refusal rather than throwing it, so that both files' mistakes come in one run. */
  private Optional<Layout> read(Path file, Collection<String> renamed, Invocation invocation) {
    try {
      Layout layout =
          ShippedLayout.comparable(
              layouts.read(file, LayoutReader.Areas.INCLUDED, invocation), file);
      List<String> names = layout.partitionNames();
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
      return Optional.of(layout);
    } catch (Refusal refusal) {
      invocation.log().report(refusal);
      return Optional.empty();
    }
  }
}
