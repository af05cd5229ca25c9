package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.Mistakes;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a table must meet before any file is made from it. Each fault is reported to the log. */
final class TableRules {
  private final Table table;
  private final Log log;
  private final Set<String> reportedRegions = new HashSet<>();

  private TableRules(Table table, Log log) {
    this.table = table;
    this.log = log;
  }

  /** Applies every rule. A malformed partition is left out of those that it could upset. */
  static void check(Table table, Log log) {
    checkNames(table.entries(), log);
    Table sound = new Table(table.chip(), table.all(e -> e.origin() != Entry.Origin.MALFORMED));
    TableRules rules = new TableRules(sound, log);
    List<Entry> placed = rules.checkRegions();
    boolean complete = placed.size() == table.entries().size();
    rules.checkExactlyOne(Entry.Type.FTAB, complete);
    rules.checkExactlyOne(Entry.Type.BOOTLOADER, complete);
    rules.checkOneFactoryAppPerCore();
    sound.entries().forEach(rules::checkKind);
    PlacementRules.check(new Table(table.chip(), placed), log);
  }

  /** Applies the rules that need no chip: names and aliases are unique. */
  static void checkNames(List<Entry> entries, Log log) {
    Map<String, Entry> names = new HashMap<>();
    Map<String, Entry> aliases = new HashMap<>();
    for (Entry entry : entries) {
      Entry earlier = entry.name().isEmpty() ? null : names.putIfAbsent(entry.name(), entry);
      if (earlier != null) {
        log.report(
            Diagnostic.error(
                    Code.DUPLICATE, entry.at(), "two partitions are named `" + entry.name() + "`")
                .note(earlier.at(), "this is the first"));
      }
      for (String alias : entry.aliases()) {
        Entry owner = aliases.putIfAbsent(alias, entry);
        if (owner != null) {
          log.report(
              Diagnostic.error(
                      Code.DUPLICATE,
                      entry.at(),
                      "the alias `%s` is on both %s and %s"
                          .formatted(alias, owner.label(), entry.label()))
                  .note(owner.at(), "this is the first"));
        }
      }
    }
  }

  /** Reports each region that has no memory, and returns the partitions whose regions have. */
  private List<Entry> checkRegions() {
    List<Entry> placed = new ArrayList<>();
    for (Entry entry : table.entries()) {
      boolean stored = hasMemory(entry.place(), "partition " + entry.label());
      boolean runs =
          entry.exec().map(exec -> hasMemory(exec, "the `exec` of " + entry.label())).orElse(true);
      if (stored && runs) {
        placed.add(entry);
      }
    }
    return placed;
  }

  private boolean hasMemory(Place place, String owner) {
    boolean found = table.chip().find(place).isPresent();
    if (!found && reportedRegions.add(place.region())) {
      new Mistakes(log, owner).report(table.chip().objectionTo(place));
    }
    return found;
  }

  /** Unless the table is complete, the one that seems to be missing may be among its mistakes. */
  private void checkExactlyOne(Entry.Type type, boolean complete) {
    List<Entry> found = table.all(entry -> entry.type() == type);
    String kind = "of type `" + Words.of(type) + "`";
    if (found.isEmpty() && complete) {
      Diagnostic missing =
          Diagnostic.error(Code.MISSING, table.chip().at(), "the table has no partition " + kind);
      log.report(
          new Implied(table.chip(), table.entries()).bootMemory().isPresent()
              ? missing
              : missing.note("none is implied, as no app on NOR, NAND or SD shows where it boots"));
    }
    checkAtMostOne(found, "partition " + kind);
  }

  private void checkOneFactoryAppPerCore() {
    for (Core core : Core.values()) {
      checkAtMostOne(
          table.all(entry -> entry.isApp(Entry.FACTORY) && entry.core() == core),
          "`app` of subtype `factory` for the " + core);
    }
  }

  private void checkAtMostOne(List<Entry> found, String kind) {
    if (found.size() < 2) {
      return;
    }
    Entry last = found.get(found.size() - 1);
    String names = Words.listed(found.stream().map(Entry::name).toList());
    String message = "there can be only one " + kind + ", but there are " + names;
    log.report(
        last.origin() == Entry.Origin.IMPLIED
            ? Diagnostic.error(Code.DUPLICATE, found.get(0).at(), message)
                .note(last.label() + " is added to a table that has none of that name")
                .hint("name this one `" + last.name() + "`")
            : Diagnostic.error(Code.DUPLICATE, last.at(), message)
                .note(found.get(0).at(), "this is the first"));
  }

  /** Applies the rules of a partition's type and subtype. */
  private void checkKind(Entry entry) {
    String region = entry.place().region();
    if (entry.type() == Entry.Type.BOOTLOADER && entry.exec().isEmpty()) {
      log.error(
          Code.MISSING,
          entry.at(),
          entry.label() + " is of type `bootloader`, so it needs an `exec` to say where it runs");
    }
    if (entry.isData(Entry.KEY_VALUE_STORE) && entry.name().matches("kvdb_.*_region")) {
      log.report(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  entry.at(),
                  "the key-value store " + entry.label() + " must bear the name of its database")
              .note("its macros get `KVDB_` and `_REGION` around that name")
              .hint("leave out `kvdb_` and `_region`"));
    }
    if (entry.isInFalTable()
        && !region.startsWith(Memory.MPI)
        && !region.startsWith(Memory.SDMMC)) {
      log.report(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  entry.place().at(),
                  entry.label() + " must lie in a region `mpiN` or `sdmmcN`, not `" + region + "`")
              .note("FAL_PART_TABLE lists it, and has a device for only those"));
    }
  }
}
