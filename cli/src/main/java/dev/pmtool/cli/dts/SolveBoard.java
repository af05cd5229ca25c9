package dev.pmtool.cli.dts;

import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.PlannedLayout;
import dev.pmtool.formats.dts.overlay.OverlayOptions;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Macros;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@code --dts} adds to each step of a solve. Without that option, each step does nothing. */
public final class SolveBoard {
  static final SolveBoard NONE = new SolveBoard(null, Map.of());

  private final @Nullable KeptParts parts;
  private final Map<String, Supplier<SourceFile>> headers;

  SolveBoard(@Nullable KeptParts parts, Map<String, Supplier<SourceFile>> headers) {
    this.parts = parts;
    this.headers = headers;
  }

  /** Returns the headers that rule files may include, by name. */
  public Map<String, Supplier<SourceFile>> headers() {
    return headers;
  }

  /**
   * Returns the board's regions, with the areas that a layout of these partitions must leave alone.
   */
  public List<Region> regions(
      List<Definition> definitions, List<Partition> statics, List<Macros> config) {
    return parts == null
        ? List.of()
        : parts.regions(new PlannedLayout(definitions, statics), config);
  }

  /** Throws a {@link Refusal} that says why the board gives no flash, if there is a board. */
  public void explainMissingFlash() {
    if (parts != null) {
      throw new Refusal(parts.board().noFlash());
    }
  }

  /** Throws a {@link Refusal} if {@code --node} names a region whose size nothing gives. */
  public void requireNamed(List<Region> regions) {
    if (parts != null) {
      parts.board().requireNamed(Device.of(regions));
    }
  }

  /** Throws a {@link Refusal} if the board's flash is RAM. */
  public void requireFlash() {
    if (parts != null) {
      parts.board().requireFlash();
    }
  }

  /** Throws a {@link Refusal} if no solution could be written as an overlay for this board. */
  public void requireOverlayPossible(Problem problem, Log log) {
    if (parts != null) {
      parts.requireOverlayPossible(
          new PlannedLayout(problem.definitions(), problem.statics()), log);
    }
  }

  /** Warns of what the board's flash drivers need for a layout. */
  public void check(Layout layout, List<Macros> config, Log log) {
    if (parts != null) {
      parts.board().warnOfDriverPages(layout, config, log);
    }
  }

  /** Returns the options for an overlay that fits the board. */
  public OverlayOptions fit(OverlayOptions options) {
    return parts == null ? options : options.solvedAround(parts);
  }

  /**
   * Returns a line about flash that is left unused only as a precaution; empty if there is none.
   */
  public String advice(Layout layout) {
    for (Region region : parts == null ? List.<Region>of() : layout.regions()) {
      for (ReservedArea area : region.memory().reserved()) {
        if (area.fromBoard() && area.name().equals(KeptParts.TAIL)) {
          return "`"
              + area.name()
              + "` is the "
              + Bytes.human(area.size())
              + " above the board's own table, which may hold a factory bootloader or calibration. If it does not, `--release "
              + area.name()
              + "` frees it.\n";
        }
      }
    }
    return "";
  }
}
