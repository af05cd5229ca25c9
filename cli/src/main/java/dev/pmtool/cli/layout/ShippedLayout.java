package dev.pmtool.cli.layout;

import dev.pmtool.analysis.diff.ChangeMessages;
import dev.pmtool.analysis.diff.Comparison;
import dev.pmtool.analysis.diff.LayoutDiff;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * {@code --against}: guards a layout that was just solved against the one that devices shipped
 * with.
 */
public final class ShippedLayout {
  private final Argument<Path> file;
  private final Flag tableRewritten;
  private final FormatOptions options;

  /** Declares {@code --against}, and those options of the formats that the command still lacks. */
  public ShippedLayout(Syntax syntax) {
    file =
        syntax.option(
            "--against",
            "SHIPPED",
            Converter.PATH,
            "Fail if devices that shipped with this layout cannot take the new one.");
    tableRewritten = tableRewritten(syntax);
    options = LayoutArguments.readOptions(syntax);
  }

  static Flag tableRewritten(Syntax syntax) {
    return syntax.flag(
        "--table-rewritten",
        "The update installs its ESP-IDF partition table too, so shipped devices get new rows.");
  }

  /** Applies the vendors' rules that the new layout of a comparison must meet by itself. */
  static void checkUpdate(Layout update, Context context) {
    Formats.of(update).forEach(vendor -> vendor.checkUpdate(update, context));
  }

  /**
   * Reports each breaking change as an error, and each doubtful one as a warning.
   *
   * @param facts what the command line says of the device, which holds for the shipped file too
   */
  public void guard(Layout solved, Facts facts, Invocation invocation) {
    if (!file.isGiven()) {
      return;
    }
    Context context =
        new Context(
            Context.Purpose.COMPARE,
            solved.regions(),
            facts,
            options,
            invocation.host().environment(),
            invocation.inputs(),
            invocation.log());
    Layout shipped =
        comparable(file.value(), context.forShipped(), invocation).coreLike(solved).layout();
    Layout update = Formats.canonical(solved);
    checkUpdate(update, context);
    Comparison comparison = LayoutDiff.compare(shipped, update, Map.of(), tableRewritten.isSet());
    for (Diagnostic message : ChangeMessages.of(comparison)) {
      boolean fault =
          message.severity() == Severity.ERROR && message.code() != Code.BREAKING_CHANGE;
      invocation
          .log()
          .report(fault ? message.hint("`--safe` looks for a layout without it") : message);
    }
  }

  /**
   * Reads a layout in the form in which it is compared.
   *
   * @throws Refusal if it is empty, since any comparison with it would pass
   */
  static LayoutSource comparable(Path path, Context context, Invocation invocation) {
    LayoutSource source = LayoutSource.read(path, context, invocation);
    if (source.main().layout().partitions().isEmpty()) {
      throw new Refusal(
          Code.MISSING,
          Position.of(path),
          "the layout has no partitions, so there is nothing to compare");
    }
    List<CoreLayout> cores = new ArrayList<>();
    for (CoreLayout core : source.cores()) {
      cores.add(core.withLayout(Formats.canonical(core.layout())));
    }
    return new LayoutSource(path, cores);
  }
}
