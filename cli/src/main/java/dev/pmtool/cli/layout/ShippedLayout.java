package dev.pmtool.cli.layout;

import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.formats.esp.EspLayouts;
import dev.pmtool.formats.esp.TableSettings;
import dev.pmtool.formats.layout.LayoutReader;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diff.Comparison;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.solver.diff.ChangeMessages;
import dev.pmtool.solver.diff.LayoutDiff;
import java.nio.file.Path;
import java.util.Map;

/** Guards a layout that has just been solved against the one that devices shipped with. */
public final class ShippedLayout {
  private ShippedLayout() {}

  /** Reports each breaking change as an error, and each doubtful one as a warning. */
  public static void guard(Path file, Layout solved, Invocation invocation) {
    LayoutReader.Settings settings =
        new LayoutReader.Settings(
            solved.regions(),
            Options.NONE,
            TableSettings.defaults(),
            invocation.host().environment());
    Layout shipped =
        new LayoutReader(settings, invocation.inputs(), invocation.log())
            .read(file, LayoutReader.Areas.INCLUDED);
    Comparison comparison =
        LayoutDiff.compare(comparable(shipped, file), EspLayouts.canonical(solved), Map.of());
    ChangeMessages.of(comparison).forEach(invocation.log()::report);
  }

  /**
   * Returns a layout in the form in which it is compared.
   *
   * @throws Refusal if it is empty, since any comparison with it would pass
   */
  static Layout comparable(Layout layout, Path file) {
    if (layout.partitions().isEmpty()) {
      throw new Refusal(
          Code.MISSING,
          Position.of(file),
          "the file has no partitions, so there is nothing to compare");
    }
    return EspLayouts.canonical(layout);
  }
}
