package dev.pmtool.formats.hex;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Range;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.OptionalLong;

/** Finds data that would not end up where the layout wants it. */
final class MergeChecks {
  private MergeChecks() {}

  /** Reports data outside its partition. The layer is not empty. */
  static void checkBounds(Layer layer, Log log) {
    Partition partition = layer.partition();
    Range data = layer.image().extent();
    long before = partition.address() - data.start();
    long after = data.end() - partition.end();
    if (before <= 0 && after <= 0) {
      return;
    }
    String excess =
        before > 0
            ? "starts " + Bytes.amount(before) + " before"
            : "reaches " + Bytes.amount(after) + " past the end of";
    String message = "`%s` %s partition `%s`".formatted(layer.file(), excess, partition.name());
    boolean outgrown = before <= 0 && data.start() < partition.end() && after < partition.size();
    log.report(
        Diagnostic.error(Code.OUT_OF_BOUNDS, Position.of(layer.file()), message)
            .note("its data spans " + Bytes.range(data.start(), data.end()))
            .note(partition.at(), "`" + partition.name() + "` is " + partition.range())
            .hint(
                outgrown
                    ? "make the partition larger or the image smaller"
                    : "link the image for this layout; --allow-outside keeps data that belongs"
                        + " elsewhere, such as UICR records"));
  }

  /** Warns of data for another memory at addresses that a programmer takes as on-chip flash. */
  static void checkRegion(Layer layer, Layout layout, Log log) {
    Region flash = layout.region(Region.FLASH).orElse(null);
    String region = layer.partition().region();
    if (flash != null
        && !region.equals(Region.FLASH)
        && layer.image().bytesIn(flash.base(), flash.end()) > 0) {
      log.report(
          Diagnostic.warning(
                  Code.OVERLAP,
                  Position.of(layer.file()),
                  "%s is meant for `%s`, but has data at addresses of `%s`"
                      .formatted(layer.describe(), region, Region.FLASH))
              .note("a HEX file does not say which memory an address is in"));
    }
  }

  /**
   * Reports two files that differ at an address, unless one is meant to replace the other.
   *
   * @param upper ranks no lower than {@code lower}
   */
  static void checkOverlap(Layer lower, Layer upper, Log log) {
    Partition below = lower.partition();
    Partition above = upper.partition();
    boolean undecided =
        Layer.BY_RANK.compare(lower, upper) == 0 || !below.region().equals(above.region());
    if (!undecided && below.overlap(above) > 0) {
      return;
    }
    OptionalLong address = lower.image().firstDifference(upper.image());
    if (address.isEmpty()) {
      return;
    }
    String message =
        "%s and %s put different bytes at %s"
            .formatted(lower.describe(), upper.describe(), Bytes.hex(address.getAsLong()));
    Position at = Position.of(lower.file());
    log.report(
        undecided
            ? Diagnostic.error(Code.OVERLAP, at, message + ", and neither takes precedence")
            : Diagnostic.warning(Code.OVERLAP, at, message).note("`" + upper.file() + "` wins"));
  }
}
