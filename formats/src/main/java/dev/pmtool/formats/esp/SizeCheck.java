package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Checks that a built binary fits where it will be flashed.
 *
 * @param file the binary
 * @param size its length in bytes
 * @param ifTooBig how to report a binary that fits nowhere
 */
public record SizeCheck(Path file, long size, Severity ifTooBig, Log log) {
  private static final int NEARLY_FULL_PERCENT = 5;

  /** Checks a bootloader against the room below the table, and returns a report if it fits. */
  public Optional<String> bootloader(long offset, long tableOffset) {
    long room = tableOffset - offset;
    if (size <= room) {
      return Optional.of(fits("the room for the bootloader", room));
    }
    log.report(
        tooBig(
                "the bootloader is "
                    + Bytes.amount(size)
                    + ", but there is room for "
                    + Bytes.amount(Math.max(0, room))
                    + " between its start at "
                    + Bytes.hex(offset)
                    + " and the partition table at "
                    + Bytes.hex(tableOffset))
            .hint("shrink the bootloader, or raise CONFIG_PARTITION_TABLE_OFFSET")
            .as(ifTooBig));
    return Optional.empty();
  }

  /**
   * Checks the binary against each partition of a type, and returns a report if it fits them all.
   * Without a subtype, the app type leaves out the partitions of the trusted execution environment.
   */
  public Optional<String> partitions(
      List<Entry> table, Keywords keywords, String type, Optional<String> subtype) {
    String kind = type + subtype.map(word -> "/" + word).orElse("");
    List<Entry> matches = table.stream().filter(matching(keywords, type, subtype)).toList();
    if (matches.isEmpty()) {
      log.warning(
          Code.UNDEFINED,
          Position.of(file),
          "the size was not checked: the table has no " + kind + " partition");
      return Optional.empty();
    }
    List<Entry> tooSmall = matches.stream().filter(entry -> entry.size() < size).toList();
    if (!tooSmall.isEmpty()) {
      reportTooSmall(tooSmall, tooSmall.size() == matches.size(), kind);
      return Optional.empty();
    }
    Entry smallest = Collections.min(matches, Comparator.comparingLong(Entry::size));
    if ((smallest.size() - size) * 100 < smallest.size() * NEARLY_FULL_PERCENT) {
      log.warning(
          Code.NO_SPACE,
          Position.of(file),
          smallest.label() + " is nearly full: less than " + NEARLY_FULL_PERCENT + "% is free");
    }
    return Optional.of(
        fits("the smallest " + kind + " partition, " + smallest.label() + ",", smallest.size()));
  }

  private static Predicate<Entry> matching(
      Keywords keywords, String type, Optional<String> subtype) {
    int wanted = Keywords.type(type, Position.COMMAND_LINE);
    if (subtype.isPresent()) {
      int wantedSubtype = keywords.subtype(wanted, subtype.get(), Position.COMMAND_LINE);
      return entry -> entry.is(wanted, wantedSubtype);
    }
    return entry ->
        entry.type() == wanted
            && !entry.is(Keywords.APP, Keywords.TEE_0)
            && !entry.is(Keywords.APP, Keywords.TEE_1);
  }

  private void reportTooSmall(List<Entry> tooSmall, boolean all, String kind) {
    Diagnostic diagnostic =
        tooBig(
            "the binary is "
                + Bytes.amount(size)
                + ", too big for "
                + (all ? "every " + kind + " partition" : "some of the " + kind + " partitions"));
    for (Entry entry : tooSmall) {
      diagnostic =
          diagnostic.note(
              entry.at(),
              entry.label()
                  + " has size "
                  + Bytes.hex(entry.size())
                  + ", and lacks "
                  + Bytes.amount(size - entry.size()));
    }
    log.report(diagnostic.as(all ? ifTooBig : Severity.WARNING));
  }

  private Diagnostic tooBig(String message) {
    return Diagnostic.error(Code.NO_SPACE, Position.of(file), message);
  }

  private String fits(String place, long room) {
    long free = room - size;
    long percent = room == 0 ? 0 : (long) Math.rint(100.0 * free / room);
    return Words.printable(file + " is " + Bytes.amount(size) + "; " + place)
        + " is "
        + Bytes.amount(room)
        + ", which leaves "
        + Bytes.amount(free)
        + " or "
        + percent
        + "% free\n";
  }
}
