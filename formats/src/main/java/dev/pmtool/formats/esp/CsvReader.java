package dev.pmtool.formats.esp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a CSV table, and fills in blank offsets and negative sizes. */
final class CsvReader {
  /** The most characters in a row. Comments may be longer. */
  private static final int MAX_ROW_LENGTH = 10_000;

  private final TableSettings settings;
  private final Log log;
  private final List<Entry> entries = new ArrayList<>();

  /** The last row that was not primary. The next may start where it ends. */
  private @Nullable Entry previous;

  private CsvReader(TableSettings settings, Log log) {
    this.settings = settings;
    this.log = log;
  }

  /**
   * Returns the rows in order.
   *
   * @throws Refusal after every bad row has been reported
   */
  static List<Entry> read(
      SourceFile file, TableSettings settings, Map<String, String> environment, Log log) {
    CsvReader reader = new CsvReader(settings, log);
    Variables variables = new Variables(environment);
    String text = file.text();
    int rows = 0;
    int start = 0;
    for (int number = 1; start < text.length(); number++) {
      String written = text.substring(start, LineIndex.endOfLine(text, start));
      start += written.length() + 1;
      Position at = file.at(number, 0);
      if (file.encodingGuessed()) {
        requireUtf8(written, at);
      }
      String line = variables.expand(written, at);
      String content = Fields.trim(line);
      if (!content.isEmpty() && !content.startsWith("#")) {
        TableFiles.requireWithinLimit(++rows, at);
        if (line.length() > MAX_ROW_LENGTH) {
          throw new Refusal(
              Code.LIMIT,
              at,
              "the row is longer than the limit of " + MAX_ROW_LENGTH + " characters");
        }
        reader.add(new CsvRow(line, at, line.equals(written)));
      }
    }
    log.stopOnErrors();
    return List.copyOf(reader.entries);
  }

  /** Refuses the line that made the decoder fall back on Latin-1. */
  private static void requireUtf8(String latin1, Position at) {
    byte[] bytes = latin1.getBytes(ISO_8859_1);
    if (!Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8))) {
      throw new Refusal(
          Diagnostic.error(
                  Code.ENCODING, at, "the file is neither UTF-8 text nor a binary partition table")
              .hint("save it as UTF-8; ESP-IDF takes no legacy encoding, even in a comment"));
    }
  }

  private void add(CsvRow row) {
    Optional<String> unset = Variables.leading(row.line());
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
      Optional<Diagnostic> wholeFile = CsvHabits.otherSeparator(row);
      if (wholeFile.isPresent()) {
        throw new Refusal(wholeFile.get());
      }
      log.report(
          CsvHabits.explain(row).orElse(CsvHabits.advise(row, refusal.diagnostics().get(0))));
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
