package dev.pmtool.formats.esp;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies ESP-IDF's rules to those partitions of a layout that have an ESP-IDF type. */
final class EspCheck {
  private EspCheck() {}

  /** Applies all but the rules on overlaps and the flash's end, which hold for every layout. */
  static void check(Layout layout, Context context) {
    Log log = context.log();
    TableSettings settings = TableOptions.settings(context.options());
    List<Entry> table = EspLayouts.entries(layout, layout.partitions(), settings.keywords(), log);
    new TableRules(table, EspLayouts.withOwnOffset(settings, layout), log)
        .verifyAllButOverlaps(Optional.empty());
    BinaryTable.overflow(table, BinaryTable.Checksum.MD5).ifPresent(log::report);
    if (table.size() < layout.partitions().stream().filter(EspRows::isRow).count()) {
      // The malformed row may be the very one that the rules below would miss.
      return;
    }
    Position file =
        (table.isEmpty() ? layout.regions().get(0).at() : table.get(0).at()).wholeFile();
    checkOnDevice(table, file, context);
  }

  /** Applies what the bootloader, OTA updates, NVS and Arduino's upload do with a table. */
  static void checkOnDevice(List<Entry> table, Position file, Context context) {
    Option.Values options = context.options();
    new BootRules(table, file, options.isSet(TableOptions.CUSTOM_BOOTLOADER), context.log())
        .check();
    if (options.isSet(TableOptions.ARDUINO) || isInSketch(file, context)) {
      ArduinoRules.check(table, file, context.log());
    }
  }

  /** Reports a row past the end of the flash, if its size is known. */
  static void checkFlashEnd(Layout layout, Context context) {
    TableSettings settings = TableOptions.settings(context.options());
    EspLayouts.flash(layout)
        .filter(flash -> !flash.inferred())
        .ifPresent(
            flash ->
                new TableRules(rows(layout, layout.partitions(), settings), settings, context.log())
                    .fitsFlash(flash.size()));
  }

  /** Returns the largest update of a boot app; none for any other partition. */
  static Optional<Long> largestUpdate(Layout layout, Partition slot, Context context) {
    TableSettings settings = TableOptions.settings(context.options());
    return rows(layout, List.of(slot), settings).stream()
        .filter(Entry::isBootApp)
        .findFirst()
        .map(app -> BootRules.largestUpdate(rows(layout, layout.partitions(), settings), app));
  }

  private static List<Entry> rows(Layout layout, List<Partition> some, TableSettings settings) {
    return EspLayouts.entries(layout, some, settings.keywords(), new Log());
  }

  private static boolean isInSketch(Position table, Context context) {
    File folder =
        context.inputs().resolve(Path.of(table.file())).toAbsolutePath().toFile().getParentFile();
    String[] names = folder == null ? null : folder.list();
    return names != null
        && Stream.of(names).anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(".ino"));
  }
}
