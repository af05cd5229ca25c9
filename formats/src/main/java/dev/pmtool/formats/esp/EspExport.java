package dev.pmtool.formats.esp;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;

/** Writes any layout as a CSV table that {@code pm esp gen} and ESP-IDF's build accept. */
public final class EspExport {
  /** The flag that gives a partition the type that its layout does not. */
  public static final String TYPE_FLAG = "--esp-type";

  private final Layout layout;
  private final Log log;

  private EspExport(Layout layout, Log log) {
    this.layout = layout;
    this.log = log;
  }

  /**
   * Returns the CSV text, and warns of all that it does not hold.
   *
   * @param kinds {@code TYPE} or {@code TYPE,SUBTYPE} by partition name; each replaces the layout's
   * @throws Refusal if a partition has no type, or the table would break ESP-IDF's rules
   */
  public static String csv(
      Layout layout, Map<String, String> kinds, TableSettings settings, Log log) {
    EspExport export = new EspExport(withKinds(layout, kinds, log), log);
    List<Partition> rows = export.chooseRows();
    List<Entry> table =
        inCsvOrder(EspLayouts.entries(export.layout, rows, settings.keywords(), log));
    log.stopOnErrors();

    TableSettings effective = EspLayouts.withOwnOffset(settings, export.layout);
    new TableRules(table, effective, log).verify(Optional.empty());
    BinaryTable.overflow(table, BinaryTable.Checksum.MD5).ifPresent(log::report);
    table.forEach(entry -> CsvWriter.checkName(entry, Severity.ERROR, log));
    export.checkRowsThatFlagsPlace(table, effective);
    log.stopOnErrors();

    export.warnOfLostDetails(rows);
    return CsvWriter.write(table, settings.keywords(), log);
  }

  private static Layout withKinds(Layout layout, Map<String, String> kinds, Log log) {
    List<String> names = layout.partitionNames();
    for (String name : kinds.keySet()) {
      if (!names.contains(name)) {
        log.report(
            Diagnostic.error(
                    Code.UNDEFINED,
                    Position.COMMAND_LINE,
                    "`" + TYPE_FLAG + "` names `" + name + "`, which is no partition")
                .suggesting(name, names));
      }
    }
    List<Partition> partitions = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      String kind = kinds.get(partition.name());
      partitions.add(kind == null ? partition : EspParams.withKind(partition, kind));
    }
    return layout.withPartitions(partitions);
  }

  /** Returns the partitions that get a row, and accounts for each of the others. */
  private List<Partition> chooseRows() {
    List<Partition> typed = layout.partitions().stream().filter(EspRows::isRow).toList();
    String flash = typed.isEmpty() ? mainFlash() : typed.get(0).region();
    Set<String> withinRows = new HashSet<>();
    typed.forEach(partition -> withinRows.addAll(partition.span()));
    List<Partition> rows = new ArrayList<>();
    List<Partition> leftOut = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      boolean inFlash = partition.region().equals(flash);
      if (EspRows.isRow(partition) && inFlash) {
        rows.add(partition);
      } else if (EspRows.isRow(partition)) {
        log.error(
            Code.CONFLICT,
            partition.at(),
            "`"
                + partition.name()
                + "` is in `"
                + partition.region()
                + "` and `"
                + typed.get(0).name()
                + "` in `"
                + flash
                + "`, but an ESP-IDF table describes one flash");
      } else if (!EspParams.isTyped(partition) && !partition.isFiller()) {
        if (!inFlash || partition.isContainer() || withinRows.contains(partition.name())) {
          leftOut.add(partition);
        } else {
          log.report(untyped(partition));
        }
      }
    }
    warnOfLoss(
        "holds one flash and no containers, so it leaves out",
        leftOut.stream().map(Partition::name).toList());
    return rows;
  }

  private String mainFlash() {
    return layout
        .region(Region.FLASH)
        .or(() -> layout.regions().stream().filter(region -> !region.isRam()).findFirst())
        .map(Region::name)
        .orElse(Region.FLASH);
  }

  private static Diagnostic untyped(Partition partition) {
    String name = partition.name();
    return Diagnostic.error(Code.MISSING, partition.at(), "`" + name + "` has no ESP-IDF type")
        .hint(
            "give `"
                + TYPE_FLAG
                + " "
                + name
                + "=TYPE,SUBTYPE`, or `"
                + EspRows.TYPE
                + "` in its `extra_params`; the type `"
                + EspRows.NO_ROW
                + "` leaves it out");
  }

  /** Sorts the rows by offset, unless they are in an order that CSV allows. */
  private static List<Entry> inCsvOrder(List<Entry> table) {
    Comparator<Entry> byPlace =
        Comparator.comparingLong(Entry::offset).thenComparingLong(Entry::size);
    List<Entry> placed = table.stream().filter(entry -> !entry.isPrimary()).toList();
    return placed.equals(placed.stream().sorted(byPlace).toList())
        ? table
        : table.stream().sorted(byPlace).toList();
  }

  /**
   * A reader ignores the size column of some rows, so it must say what the reader will work out.
   */
  private void checkRowsThatFlagsPlace(List<Entry> table, TableSettings settings) {
    OptionalLong bootloaderSize = OptionalLong.empty();
    for (Entry entry : table) {
      if (entry.is(Keywords.BOOTLOADER, Keywords.PRIMARY)) {
        bootloaderSize = OptionalLong.of(settings.tableOffset() - entry.offset());
      }
    }
    for (Entry entry : table) {
      if (entry.type() == Keywords.BOOTLOADER && bootloaderSize.isEmpty()) {
        bootloaderSize = OptionalLong.of(entry.size());
      }
      if (entry.type() == Keywords.BOOTLOADER && entry.size() != bootloaderSize.getAsLong()) {
        log.report(
            fixedSize(entry, bootloaderSize.getAsLong())
                .note(
                    "a bootloader's size is the distance from the primary bootloader to the table, which is taken to be at "
                        + Bytes.hex(settings.tableOffset())));
      } else if (entry.type() == Keywords.TABLE && entry.size() != Entry.SECTOR) {
        log.report(fixedSize(entry, Entry.SECTOR));
      }
    }
  }

  private static Diagnostic fixedSize(Entry entry, long size) {
    return Diagnostic.error(
        Code.CONFLICT,
        entry.at(),
        entry.label()
            + " has size "
            + Bytes.hex(entry.size())
            + ", but its CSV row would be read with size "
            + Bytes.hex(size));
  }

  private void warnOfLostDetails(List<Partition> rows) {
    Set<String> lost = new TreeSet<>();
    for (Partition row : rows) {
      for (String key : row.extras().params().keySet()) {
        if (key.startsWith("esp_") && !EspParams.KEYS.contains(key)) {
          log.report(
              Diagnostic.error(
                      Code.UNDEFINED,
                      row.at(),
                      "`" + row.name() + "` has the unknown parameter `" + key + "`")
                  .suggesting(key, EspParams.KEYS));
        } else if (!EspParams.KEYS.contains(key)) {
          lost.add(key);
        }
      }
      if (!row.extras().affiliations().isEmpty()) {
        lost.add("affiliation");
      }
      if (row.extras().role() != null) {
        lost.add("role");
      }
      if (row.isContainer()) {
        lost.add("span");
      }
    }
    log.stopOnErrors();
    warnOfLoss("has no column for", lost);
  }

  private void warnOfLoss(String why, Collection<String> names) {
    if (!names.isEmpty()) {
      log.warning(
          Code.LOSSY, Position.COMMAND_LINE, "an ESP-IDF table " + why + " " + Words.quoted(names));
    }
  }
}
