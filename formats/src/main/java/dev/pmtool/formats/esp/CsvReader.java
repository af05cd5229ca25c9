package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a CSV table, and fills in blank offsets and negative sizes. */
final class CsvReader {
  private final TableSettings settings;
  private final Log log = new Log();
  private final List<Entry> entries = new ArrayList<>();

  /** The last row that was not primary. The next may start where it ends. */
  private @Nullable Entry previous;

  private CsvReader(TableSettings settings) {
    this.settings = settings;
  }

  /**
   * Returns the rows in order. A file that ESP-IDF's grammar refuses is tried as a spreadsheet's
   * export, which draws a warning.
   *
   * @throws Refusal after every bad row has been reported
   */
  static List<Entry> read(
      SourceFile file, TableSettings settings, Map<String, String> environment, Log log) {
    CsvReader reader = new CsvReader(settings);
    reader.readPlain(new CsvLines(file, environment));
    if (reader.log.hasErrors()) {
      CsvReader second = new CsvReader(settings);
      if (second.readSpreadsheet(file, environment)) {
        reader = second;
      }
    }
    for (Diagnostic diagnostic : reader.log.diagnostics()) {
      log.report(diagnostic);
    }
    log.stopOnErrors();
    return List.copyOf(reader.entries);
  }

  private void readPlain(CsvLines lines) {
    int rows = 0;
    try {
      for (CsvLines.Line line = lines.next(); line != null; line = lines.next()) {
        if (!line.isComment()) {
          TableFiles.requireWithinLimit(++rows, line.at());
          add(CsvRow.plain(line));
        }
      }
    } catch (Refusal wholeFile) {
      log.report(wholeFile);
    }
  }

  /** Returns false if the file shows no sign of a spreadsheet, and this reading adds nothing. */
  private boolean readSpreadsheet(SourceFile file, Map<String, String> environment) {
    try {
      Spreadsheet sheet = new Spreadsheet(file, environment, log);
      for (CsvRow row : sheet.rows()) {
        add(row);
      }
      if (sheet.traits().isEmpty()) {
        return false;
      }
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  Position.of(file.path()),
                  "read as a spreadsheet's export ("
                      + sheet.traits()
                      + "), which ESP-IDF's own build refuses")
              .hint("`pm convert " + file.path() + " --to esp-csv -o FILE` writes a clean table"));
    } catch (Refusal wholeFile) {
      log.report(wholeFile);
    }
    return true;
  }

  private void add(CsvRow row) {
    Optional<String> unset =
        Variables.leading(row.wasQuoted(CsvRow.NAME) ? row.field(CsvRow.NAME) : row.line());
    if (unset.isPresent()) {
      log.error(
          Code.UNDEFINED,
          row.at(),
          "the environment variable " + Fields.quote(unset.get()) + " is not set");
      return;
    }
    try {
      entries.add(parse(row));
      Optional<Diagnostic> surprise = CsvHabits.surprise(row);
      if (surprise.isPresent()) {
        log.report(surprise.get());
      }
    } catch (Refusal refusal) {
      log.report(CsvHabits.explain(row, refusal.diagnostics().get(0)));
    }
  }

  private Entry parse(CsvRow row) {
    int type = Keywords.typeColumn(row.field(CsvRow.TYPE), row.at(CsvRow.TYPE));
    int subtype =
        settings.keywords().subtypeColumn(type, row.field(CsvRow.SUBTYPE), row.at(CsvRow.SUBTYPE));
    long offset = offset(row, type, subtype);
    long size = size(row, type, offset);
    Flags flags = Flags.parse(row.field(CsvRow.FLAGS), row.at(CsvRow.FLAGS));
    Entry entry = new Entry(row.field(CsvRow.NAME), type, subtype, offset, size, flags, row.at());
    if (type == Keywords.BOOTLOADER || type == Keywords.TABLE) {
      warnIfOverruled(row, CsvRow.OFFSET, "offset", offset);
      warnIfOverruled(row, CsvRow.SIZE, "size", size);
    }
    if (!entry.isPrimary()) {
      if (offset < cursor()) {
        log.report(belowCursor(entry, row.at(CsvRow.OFFSET)));
      }
      previous = entry;
    }
    return entry;
  }

  /** A column that the settings replace usually says {@code N/A}; a number there should agree. */
  private void warnIfOverruled(CsvRow row, int index, String what, long value) {
    if (Fields.amount(row.field(index)).orElse(value) != value) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  row.at(index),
                  "the "
                      + what
                      + " "
                      + Fields.quote(row.field(index))
                      + " is ignored, and "
                      + Bytes.hex(value)
                      + " is used")
              .note(
                  "rows of this type follow the flags for the offsets of the table and the bootloaders"));
    }
  }

  private long cursor() {
    return previous == null ? settings.firstFreeOffset() : previous.end();
  }

  private long offset(CsvRow row, int type, int subtype) {
    if (type == Keywords.BOOTLOADER && subtype == Keywords.PRIMARY) {
      return required(settings.bootloaderOffset(), TableSettings.BOOTLOADER_FLAG, row);
    }
    if (type == Keywords.BOOTLOADER && subtype == Keywords.RECOVERY) {
      return required(settings.recoveryOffset(), TableSettings.RECOVERY_FLAG, row);
    }
    if (type == Keywords.TABLE && subtype == Keywords.PRIMARY) {
      return settings.tableOffset();
    }
    if (!row.field(CsvRow.OFFSET).isEmpty()) {
      return inRange(number(row, CsvRow.OFFSET, "offset"), row, CsvRow.OFFSET, "offset");
    }
    long alignment = Entry.alignmentOf(type);
    long offset = (cursor() + alignment - 1) / alignment * alignment;
    if (offset > Entry.MAX_VALUE) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS,
          row.at(CsvRow.OFFSET),
          "the next free offset, " + Bytes.hex(offset) + ", does not fit in 32 bits");
    }
    return offset;
  }

  private long size(CsvRow row, int type, long offset) {
    if (type == Keywords.BOOTLOADER) {
      return settings.tableOffset()
          - required(settings.bootloaderOffset(), TableSettings.BOOTLOADER_FLAG, row);
    }
    if (type == Keywords.TABLE) {
      return Entry.SECTOR;
    }
    if (row.field(CsvRow.SIZE).isEmpty()) {
      throw new Refusal(Code.MISSING, row.at(CsvRow.SIZE), "the size is blank");
    }
    long size = number(row, CsvRow.SIZE, "size");
    if (size < 0 && -size < offset) {
      throw new Refusal(
          Code.BAD_VALUE,
          row.at(CsvRow.SIZE),
          "the size "
              + Fields.quote(row.field(CsvRow.SIZE))
              + " ends the partition at "
              + Bytes.hex(-size)
              + ", before its start at "
              + Bytes.hex(offset));
    }
    return inRange(size < 0 ? -size - offset : size, row, CsvRow.SIZE, "size");
  }

  private static long required(OptionalLong offset, String flag, CsvRow row) {
    if (offset.isEmpty()) {
      throw new Refusal(
          Code.MISSING, row.at(CsvRow.TYPE), "this bootloader row needs `" + flag + "`");
    }
    return offset.getAsLong();
  }

  private static long number(CsvRow row, int index, String what) {
    OptionalLong number = Fields.amount(row.field(index));
    if (number.isEmpty()) {
      throw new Refusal(
          Diagnostic.error(
                  Code.SYNTAX,
                  row.at(index),
                  "the " + what + " " + Fields.quote(row.field(index)) + " is not an integer")
              .hint("write a whole number such as 4096, 0x1000, 4K or 2M"));
    }
    return number.getAsLong();
  }

  private static long inRange(long value, CsvRow row, int index, String what) {
    if (value < 0 || value > Entry.MAX_VALUE) {
      throw new Refusal(
          Code.BAD_VALUE,
          row.at(index),
          "the "
              + what
              + " "
              + Fields.quote(row.field(index))
              + " is outside 0 to "
              + Bytes.hex(Entry.MAX_VALUE));
    }
    return value;
  }

  private Diagnostic belowCursor(Entry entry, Position at) {
    if (previous == null) {
      return TableRules.belowTable(entry, at, settings);
    }
    Diagnostic error = TableRules.startsTooEarly(entry, at, previous);
    return entry.end() <= previous.offset()
        ? error.hint("rows must be in order of their offsets")
        : error;
  }
}
