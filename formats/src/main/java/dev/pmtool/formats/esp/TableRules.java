package dev.pmtool.formats.esp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What ESP-IDF demands of a table before it is flashed. Every breach goes to the log. */
public final class TableRules {
  private static final long OTA_DATA_SIZE = 0x2000;
  private static final long LEAST_WRITABLE_NVS = 0x3000;

  /** The versions of secure boot. The first signs apps in 64 KiB steps. */
  public enum SecureBoot {
    V1,
    V2
  }

  private final List<Entry> table;
  private final TableSettings settings;
  private final Log log;

  public TableRules(List<Entry> table, TableSettings settings, Log log) {
    this.table = List.copyOf(table);
    this.settings = settings;
    this.log = log;
  }

  /** Applies every rule that needs no knowledge of the flash chip. */
  public void verify(Optional<SecureBoot> secureBoot) {
    verifyAllButOverlaps(secureBoot);
    partitionsAreApart();
  }

  void verifyAllButOverlaps(Optional<SecureBoot> secureBoot) {
    for (Entry entry : table) {
      offsetIsAligned(entry);
      appSizeIsAligned(entry, secureBoot.orElse(SecureBoot.V2));
      systemDataIsWritable(entry);
      nvsHasRoomToWrite(entry);
      liesPastTheTable(entry);
      nameDoesNotMislead(entry);
      nameFits(entry);
      nameIsPrintable(entry);
    }
    namesAreUnique();
    otaDataIsSingleAndTwoSectors(Keywords.OTA_DATA);
    otaDataIsSingleAndTwoSectors(Keywords.TEE_OTA_DATA);
  }

  /** Checks that the partition with the highest offset ends within the flash. */
  public void fitsFlash(long flashSize) {
    List<Entry> sorted = byOffset();
    Entry last = sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
    if (last != null && last.end() > flashSize) {
      log.error(
          Code.OUT_OF_BOUNDS,
          last.at(),
          last.label()
              + " ends at "
              + Bytes.hex(last.end())
              + ", which is "
              + Bytes.amount(last.end() - flashSize)
              + " past the end of "
              + Bytes.human(flashSize)
              + " of flash");
    }
  }

  private void offsetIsAligned(Entry entry) {
    long alignment = Entry.alignmentOf(entry.type());
    if (entry.offset() % alignment != 0) {
      log.error(
          Code.MISALIGNED,
          entry.at(),
          entry.label()
              + " starts at "
              + Bytes.hex(entry.offset())
              + ", but "
              + (entry.type() == Keywords.APP ? "an app" : "a partition")
              + " must start on a multiple of "
              + Bytes.hex(alignment));
    }
  }

  private void appSizeIsAligned(Entry entry, SecureBoot secureBoot) {
    long step = secureBoot == SecureBoot.V1 ? Entry.MMU_PAGE : Entry.SECTOR;
    if (entry.type() == Keywords.APP && entry.size() % step != 0) {
      log.error(
          Code.MISALIGNED,
          entry.at(),
          entry.label()
              + " has size "
              + Bytes.hex(entry.size())
              + ", but an app's size must be a multiple of "
              + Bytes.hex(step)
              + (secureBoot == SecureBoot.V1 ? " with secure boot v1" : ""));
    }
  }

  private void systemDataIsWritable(Entry entry) {
    boolean written =
        entry.is(Keywords.DATA, Keywords.OTA_DATA) || entry.is(Keywords.DATA, Keywords.COREDUMP);
    if (written && entry.flags().readonly()) {
      log.error(
          Code.BAD_VALUE,
          entry.at(),
          entry.label() + " cannot be `readonly`: the system writes to " + kind(entry));
    }
  }

  private void nvsHasRoomToWrite(Entry entry) {
    if (entry.is(Keywords.DATA, Keywords.NVS)
        && entry.size() < LEAST_WRITABLE_NVS
        && !entry.flags().readonly()) {
      log.report(
          Diagnostic.error(
                  Code.NO_SPACE,
                  entry.at(),
                  entry.label()
                      + " has size "
                      + Bytes.hex(entry.size())
                      + ", but writable NVS needs at least "
                      + Bytes.hex(LEAST_WRITABLE_NVS))
              .hint("enlarge it, or give it the flag `readonly`"));
    }
  }

  private void liesPastTheTable(Entry entry) {
    if (!entry.isPrimary() && entry.offset() < settings.firstFreeOffset()) {
      log.report(belowTable(entry, entry.at(), settings));
    }
  }

  private void nameDoesNotMislead(Entry entry) {
    String name = entry.name();
    int type = Keywords.TYPES.indexOf(name);
    boolean namesSubtype = false;
    for (int other = 0; other < Keywords.TYPES.size(); other++) {
      namesSubtype |= settings.keywords().subtypesOf(other).containsKey(name);
    }
    boolean otherType = type >= 0 && type != entry.type();
    boolean otherSubtype =
        namesSubtype
            && !name.equals(settings.keywords().subtypeName(entry.type(), entry.subtype()));
    if (otherType || otherSubtype) {
      log.warning(
          Code.CONFLICT,
          entry.at(),
          entry.label()
              + " is the name of a "
              + (otherType ? "type" : "subtype")
              + ", but this partition is "
              + kind(entry));
    }
  }

  private void nameFits(Entry entry) {
    byte[] name = entry.name().getBytes(UTF_8);
    // In a binary table, one byte that is not UTF-8 is read as a character of three.
    boolean grewOnReading = entry.at().line() == 0 && entry.name().indexOf('\uFFFD') >= 0;
    if (name.length > BinaryTable.NAME_BYTES && !grewOnReading) {
      log.warning(
          Code.LOSSY,
          entry.at(),
          "the name "
              + entry.label()
              + " is cut to "
              + BinaryTable.NAME_BYTES
              + " bytes on the device: `"
              + new String(name, 0, BinaryTable.NAME_BYTES, UTF_8)
              + "`");
    }
  }

  private void nameIsPrintable(Entry entry) {
    for (char c : entry.name().toCharArray()) {
      if (Character.isISOControl(c)) {
        log.warning(
            Code.BAD_VALUE, entry.at(), "the name " + entry.label() + " holds a control character");
        return;
      }
    }
  }

  private void namesAreUnique() {
    Map<String, Entry> byName = new HashMap<>();
    for (Entry entry : table) {
      Entry first = byName.putIfAbsent(entry.name(), entry);
      if (first != null) {
        log.report(
            Diagnostic.error(
                    Code.DUPLICATE,
                    entry.at(),
                    "two partitions are named " + Fields.quote(entry.name()))
                .note(first.at(), "the first is at " + Bytes.hex(first.offset())));
      }
    }
  }

  private void otaDataIsSingleAndTwoSectors(int subtype) {
    Entry first = null;
    for (Entry entry : table) {
      if (!entry.is(Keywords.DATA, subtype)) {
        continue;
      }
      if (entry.size() != OTA_DATA_SIZE) {
        log.error(
            Code.BAD_VALUE,
            entry.at(),
            entry.label()
                + " has size "
                + Bytes.hex(entry.size())
                + ", but "
                + kind(entry)
                + " must have size "
                + Bytes.hex(OTA_DATA_SIZE));
      }
      if (first == null) {
        first = entry;
      } else {
        log.report(
            Diagnostic.error(
                    Code.DUPLICATE,
                    entry.at(),
                    first.label()
                        + " and "
                        + entry.label()
                        + " are both "
                        + kind(entry)
                        + ", of which a table may have only one")
                .note(first.at(), "the first is at " + Bytes.hex(first.offset())));
      }
    }
  }

  private void partitionsAreApart() {
    Entry furthest = null;
    for (Entry entry : byOffset()) {
      if (furthest != null && entry.offset() < furthest.end()) {
        log.report(startsTooEarly(entry, entry.at(), furthest));
      }
      if (furthest == null || entry.end() > furthest.end()) {
        furthest = entry;
      }
    }
  }

  /** Returns the entries by offset, and those with the same offset in table order. */
  private List<Entry> byOffset() {
    List<Entry> sorted = new ArrayList<>(table);
    sorted.sort(new ByOffset());
    return sorted;
  }

  /** A class, because the first lambda of a run is slow to link. */
  private static final class ByOffset implements Comparator<Entry> {
    @Override
    public int compare(Entry a, Entry b) {
      return Long.compare(a.offset(), b.offset());
    }
  }

  private String kind(Entry entry) {
    return settings.keywords().kind(entry.type(), entry.subtype());
  }

  static Diagnostic belowTable(Entry entry, Position at, TableSettings settings) {
    return Diagnostic.error(
        Code.OVERLAP,
        at,
        entry.label()
            + " starts at "
            + Bytes.hex(entry.offset())
            + ", but the partition table at "
            + Bytes.hex(settings.tableOffset())
            + " leaves nothing free below "
            + Bytes.hex(settings.firstFreeOffset()));
  }

  static Diagnostic startsTooEarly(Entry entry, Position at, Entry previous) {
    return Diagnostic.error(
            Code.OVERLAP,
            at,
            entry.label()
                + " starts at "
                + Bytes.hex(entry.offset())
                + ", before "
                + previous.label()
                + " ends at "
                + Bytes.hex(previous.end()))
        .note(
            previous.at(),
            previous.label() + " takes " + Bytes.range(previous.offset(), previous.end()));
  }
}
