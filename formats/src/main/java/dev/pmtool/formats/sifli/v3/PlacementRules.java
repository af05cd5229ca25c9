package dev.pmtool.formats.sifli.v3;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The rules about where partitions lie: overlaps, bounds, blocks, and what the ROM expects. */
final class PlacementRules {
  private final Table table;
  private final Chip chip;
  private final Log log;

  private PlacementRules(Table table, Log log) {
    this.table = table;
    this.chip = table.chip();
    this.log = log;
  }

  /** Checks a table in which every region has a memory. */
  static void check(Table table, Log log) {
    PlacementRules rules = new PlacementRules(table, log);
    // Boot stages take turns in the RAM on the die, so overlaps there are by design.
    table.chip().family().controllers().forEach(rules::checkOverlaps);
    for (Entry entry : table.entries()) {
      rules.checkBlockAlignment(entry);
      rules.warnIfPastEnd(entry, entry.place(), entry.label());
      entry.exec().ifPresent(exec -> rules.checkRunWindow(entry, exec));
    }
    if (table.chip().family() == Family.LB52) {
      rules.checkBootMemory();
    }
  }

  /** Holds each partition against the earlier one that reaches furthest, and so names them all. */
  private void checkOverlaps(String memory) {
    List<Entry> sorted = new ArrayList<>(occupantsOf(memory));
    sorted.sort(Comparator.comparingLong(entry -> entry.place().offset()));
    Entry furthest = null;
    for (Entry next : sorted) {
      if (furthest != null && next.place().offset() < furthest.end()) {
        // The user can only mend what they wrote.
        boolean blameLower = next.origin() == Entry.Origin.IMPLIED;
        Diagnostic overlap = blameLower ? overlap(furthest, next) : overlap(next, furthest);
        boolean stored = chip.memoryOf(next.place()).type().isStorage();
        log.report(stored ? overlap : overlap.as(Severity.WARNING));
      }
      if (furthest == null || next.end() > furthest.end()) {
        furthest = next;
      }
    }
  }

  private List<Entry> occupantsOf(String memory) {
    return table.all(entry -> entry.size() > 0 && entry.place().memory().equals(memory));
  }

  private static Diagnostic overlap(Entry one, Entry other) {
    long bytes =
        Math.min(one.end(), other.end()) - Math.max(one.place().offset(), other.place().offset());
    return Diagnostic.error(
            Code.OVERLAP,
            one.at(),
            one.label() + " overlaps " + other.label() + " by " + Bytes.amount(bytes))
        .note(extent(one.label(), one.place(), one.size()))
        .note(other.at(), extent(other.label(), other.place(), other.size()));
  }

  private static String extent(String subject, Place place, long size) {
    String offsets = Bytes.range(place.offset(), place.offset() + size);
    return subject + " takes offsets " + offsets + " of `" + place.memory() + "`";
  }

  private void checkBlockAlignment(Entry entry) {
    long block = chip.memoryOf(entry.place()).statedBlock();
    if (block > 0 && entry.place().offset() % block != 0) {
      log.error(
          Code.MISALIGNED,
          entry.at(),
          "%s starts at %s, which is no multiple of its `block_size`, %s"
              .formatted(entry.label(), entry.place(), Bytes.amount(block)));
    }
  }

  /** SiFli's own boards have such partitions, so this is no error. */
  private void warnIfPastEnd(Entry entry, Place place, String subject) {
    Memory memory = chip.memoryOf(place);
    long excess = place.offset() + entry.size() - memory.size();
    if (memory.size() > 0 && excess > 0) {
      log.report(
          Diagnostic.warning(
                  Code.OUT_OF_BOUNDS,
                  entry.at(),
                  subject + " ends " + Bytes.amount(excess) + " past the end of its memory")
              .note(extent("it", place, entry.size()))
              .note("`" + memory.name() + "` holds " + Bytes.amount(memory.size())));
    }
  }

  /** Programs take turns in PSRAM, but data there is lost when a program is copied over it. */
  private void checkRunWindow(Entry program, Place exec) {
    if (chip.memoryOf(exec).type() != MemoryType.PSRAM) {
      return;
    }
    String subject = "the `exec` of " + program.label();
    warnIfPastEnd(program, exec, subject);
    List<String> covered = new ArrayList<>();
    for (Entry other : occupantsOf(exec.memory())) {
      long from = Math.max(exec.offset(), other.place().offset());
      long to = Math.min(exec.offset() + program.size(), other.end());
      if (from < to && !other.name().equals(program.name())) {
        covered.add(other.name());
      }
    }
    if (!covered.isEmpty()) {
      log.report(
          Diagnostic.warning(
                  Code.OVERLAP, program.at(), subject + " overlaps " + Words.listed(covered))
              .note(extent("it", exec, program.size())));
    }
  }

  /** On NAND and SD, the ROM and the factory's tools of a 52 look at fixed places. */
  private void checkBootMemory() {
    Implied implied = new Implied(chip, table.entries());
    Optional<Memory> boot = implied.bootMemory();
    if (boot.isEmpty() || boot.get().type() == MemoryType.NOR) {
      return;
    }
    for (Entry expected : implied.forBoot(boot.get())) {
      if (expected.type() == Entry.Type.DATA || boot.get().type() == MemoryType.NAND) {
        table
            .first(entry -> entry.name().equals(expected.name()))
            .ifPresent(entry -> checkFixedPlace(entry, expected, boot.get()));
      }
    }
  }

  private void checkFixedPlace(Entry entry, Entry expected, Memory boot) {
    boolean anySize = expected.type() == Entry.Type.BOOTLOADER;
    if (entry.place().memory().equals(boot.name())
        && entry.place().offset() == expected.place().offset()
        && (anySize || entry.size() == expected.size())) {
      return;
    }
    String size = anySize ? "" : " and take " + Bytes.amount(expected.size());
    log.report(
        Diagnostic.error(
                Code.CONFLICT,
                entry.at(),
                "on a 52 chip that boots from %s, %s must start at %s%s"
                    .formatted(boot.type(), entry.label(), expected.place(), size))
            .note(extent("it", entry.place(), entry.size()))
            .hint("leave it out, and the table gains it at the right place"));
  }
}
