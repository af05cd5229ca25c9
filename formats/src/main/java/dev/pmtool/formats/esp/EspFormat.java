package dev.pmtool.formats.esp;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** ESP-IDF's partition tables, as CSV or binary. */
public final class EspFormat implements Format {
  private static final Option<Map.Entry<String, String>> TYPE =
      new Option<>(
          EspExport.TYPE_FLAG,
          "NAME=TYPE[,SUBTYPE]",
          "A partition's ESP-IDF type; none leaves it out.") {
        @Override
        public Map.Entry<String, String> parse(String text) {
          int equals = text.lastIndexOf('=');
          if (equals < 0 || equals == text.length() - 1) {
            throw new IllegalArgumentException("`" + text + "` is not of the form nvs=data,nvs");
          }
          return Map.entry(text.substring(0, equals), text.substring(equals + 1));
        }
      };

  @Override
  public String name() {
    return "esp-csv";
  }

  @Override
  public String description() {
    return "ESP-IDF CSV and binary tables";
  }

  @Override
  public Match recognise(LayoutFile file) {
    if (BinaryTable.isBinary(file.start())
        || BinaryTable.isEmpty(file.start())
        || FlashImage.holdsEntry(file.start())
        || isSpreadsheet(file)) {
      return Match.CERTAIN;
    }
    if (file.firstSeparator() == ',') {
      return Match.CONTENT;
    }
    return file.hasExtension("csv") ? Match.EXTENSION : Match.NONE;
  }

  /** A title or a flag in a spreadsheet's first row may have a colon, and so look like YAML. */
  private static boolean isSpreadsheet(LayoutFile file) {
    String line = file.firstLine();
    boolean likely =
        file.hasExtension("csv")
            || line.indexOf(';') >= 0
            || line.indexOf('\t') >= 0
            || line.startsWith("sep=")
            || file.hasExtension("tsv", "txt");
    return likely && Spreadsheet.hasRow(file.source().text(), file.hasExtension("csv"));
  }

  @Override
  public Layout read(LayoutFile file, Context context) {
    List<Entry> table = rows(file, context);
    if (table.isEmpty() && context.purpose() == Context.Purpose.CHECK) {
      // Without a row, nothing in the layout will show that ESP-IDF's rules apply.
      EspCheck.checkOnDevice(table, Position.of(file.path()), context);
    }
    return context.withStatedFlash(EspLayouts.of(table, file.path()));
  }

  private static List<Entry> rows(LayoutFile file, Context context) {
    TableSettings settings = TableOptions.settings(context.options());
    byte[] start = file.start();
    boolean image =
        BinaryTable.isBinary(start)
            ? BinaryTable.hasEntryAt(start, settings.tableOffset())
            : FlashImage.holdsEntry(start);
    if (image) {
      return FlashImage.table(
          start, settings.tableOffset(), Position.of(file.path()), context.log());
    }
    return BinaryTable.isEmpty(start)
        ? List.of()
        : new TableFiles(context.inputs(), settings, context.environment(), context.log())
            .parse(file.path(), file.bytes(), BinaryTable.Checksum.MD5);
  }

  @Override
  public String folderDescription() {
    return "an ESP-IDF build, which has " + IdfBuild.FLASHER_ARGS + " or " + IdfBuild.TABLE;
  }

  @Override
  public List<CoreLayout> readFolder(Path folder, Context context) {
    return context.inputs().exists(folder.resolve(IdfBuild.FLASHER_ARGS))
            || context.inputs().exists(folder.resolve(IdfBuild.TABLE))
        ? List.of(new IdfBuild(folder, context).read())
        : List.of();
  }

  @Override
  public Layout withOptions(Layout layout, Context context) {
    Optional<Long> size = context.options().last(FlashSize.OPTION);
    if (size.isPresent() && layout.region(Region.FLASH).isEmpty()) {
      context
          .log()
          .warning(
              Code.IGNORED,
              Position.COMMAND_LINE,
              "`"
                  + FlashSize.OPTION.name()
                  + "` has no effect on a layout without `"
                  + Region.FLASH
                  + "`");
      return layout;
    }
    return size.isEmpty() ? layout : EspLayouts.withFlashSize(layout, size.get());
  }

  @Override
  public String write(Layout layout, Context context) {
    Map<String, String> types = new LinkedHashMap<>();
    context.options().all(TYPE).forEach(type -> types.put(type.getKey(), type.getValue()));
    return EspExport.csv(layout, types, TableOptions.settings(context.options()), context.log());
  }

  @Override
  public List<Option<?>> readOptions() {
    return TableOptions.ALL;
  }

  @Override
  public List<Option<?>> writeOptions() {
    return List.of(TYPE);
  }

  @Override
  public List<Option<?>> checkOptions() {
    return List.of(TableOptions.CUSTOM_BOOTLOADER, TableOptions.ARDUINO);
  }

  @Override
  public boolean appliesTo(Layout layout) {

    return layout.hasParamsStarting("esp_");
  }

  @Override
  public void check(Layout layout, Context context) {
    EspCheck.check(layout, context);
  }

  @Override
  public void checkUpdate(Layout layout, Context context) {
    EspCheck.checkFlashEnd(layout, context);
  }

  @Override
  public Optional<Long> largestUpdate(Layout layout, Partition slot, Context context) {
    return EspCheck.largestUpdate(layout, slot, context);
  }

  @Override
  public Layout pinned(Layout layout, Context context) {
    return EspLayouts.pinned(layout, TableOptions.settings(context.options()));
  }

  @Override
  public Layout canonical(Layout layout) {
    return EspLayouts.canonical(layout);
  }

  @Override
  public List<Partition> unlisted(Layout layout) {
    return EspLayouts.reserved(layout).stream().toList();
  }

  @Override
  public Layout withRoles(Layout layout) {
    return EspRoles.assign(layout);
  }
}
