package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import java.util.Locale;
import java.util.Optional;

/** Decides the macros of {@code ptab.h} for a version 1 or 2 table. */
final class PtabHeader {
  private final HeaderText text = new HeaderText();
  private final String exec;
  private final Board board;
  private final Log log;

  private PtabHeader(String exec, Board board, Log log) {
    this.exec = exec;
    this.board = board;
    this.log = log;
  }

  /**
   * Returns the header, and warns of suspect overlaps.
   *
   * @param table with its defaults
   * @param exec the program being built
   */
  static String write(Ptab table, String exec, Board board, Log log) {
    Overlaps.warn(table, log);
    PtabHeader header = new PtabHeader(exec, board, log);
    for (Ptab.Memory memory : table.memories()) {
      header.text.heading(memory.name());
      memory.areas().forEach(header::defineAll);
    }
    return header.text.file();
  }

  private void defineAll(Area area) {
    for (String tag : area.tags()) {
      if (!tag.isEmpty() || area.purpose() instanceof Purpose.Explicit) {
        text.defineExtent(tag, area.start(), area.size(), area.offset());
      }
    }
    // A negated hex literal can be unsigned in C, so negative values are decimal.
    area.custom()
        .forEach(
            (name, value) -> text.define(name, value < 0 ? value.toString() : CText.hex(value)));
    if (area.purpose() instanceof Purpose.Explicit keys && keys.exec().equals(Optional.of(exec))) {
      if (area.tags().isEmpty()) {
        text.define("CODE_START_ADDR", CText.hex(area.start()));
        text.define("CODE_SIZE", CText.hex(area.size()));
      } else {
        text.defineAlias("CODE", area.tags().get(area.tags().size() - 1));
      }
    }
    if (area.purpose() instanceof Purpose.Part part
        && part.subject().isPresent()
        && part.has(Use.RUNS)) {
      defineCode(area, part);
    }
  }

  private static boolean isOnCodeBus(long address) {
    return address >= RunAddresses.CODE_BUS_START && address < RunAddresses.CODE_BUS_END;
  }

  /** Defines where a version 2 part is linked, which is its address on the core's code bus. */
  private void defineCode(Area area, Purpose.Part part) {
    boolean acpu = part.core().toLowerCase(Locale.ROOT).equals("acpu");
    long start = area.start();
    long offset = area.offset();
    if (board.hasChip(57) && acpu) {
      // This core alone fetches its code over the system bus.
      start += isOnCodeBus(start) ? RunAddresses.BUS_DISTANCE : 0;
    } else if (!board.hasChip(55) && isOnCodeBus(start - RunAddresses.BUS_DISTANCE)) {
      start -= RunAddresses.BUS_DISTANCE;
    } else if (board.hasChip(58) && acpu && start >= 0x2020_0000 && start <= 0x2FFF_FFFF) {
      start -= 0x2020_0000;
      offset -= 0x20_0000;
    }
    if (offset < 0) {
      log.report(
          Diagnostic.error(
                  Code.OUT_OF_BOUNDS,
                  area.at(),
                  area.label() + " would have a negative offset on the ACPU's code bus")
              .note("an ACPU offset drops by 0x200000, as it counts from 0x20000000"));
    }
    String code = part.part() == 1 ? "CODE" : "CODE" + part.part();
    String prefix = "APP_" + part.project().toUpperCase(Locale.ROOT) + "_" + code;
    text.defineExtent(prefix, start, area.size(), offset);
    if (part.project().equals(exec)) {
      text.defineAlias(code, prefix);
    }
    if (acpu) {
      text.defineExtent("ACPU_CODE_REGION" + part.part(), start, area.size(), offset);
    }
  }
}
