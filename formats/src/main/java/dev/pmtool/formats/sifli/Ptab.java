package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** A well-formed {@code ptab.json}. Order matters throughout: later definitions win. */
public final class Ptab {
  /** One memory, or one bus's view of it. */
  record Memory(String name, long base, List<Area> areas, Position at) {
    Memory {
      areas = List.copyOf(areas);
    }
  }

  private final int version;
  private final List<Memory> memories;
  private final Position at;

  Ptab(int version, List<Memory> memories, Position at) {
    this.version = version;
    this.memories = List.copyOf(memories);
    this.at = at;
  }

  /**
   * Reads a table of either version, as it is written.
   *
   * @throws Refusal after reporting every mistake
   */
  public static Ptab read(SourceFile file, Log log) {
    return PtabReader.read(file, log);
  }

  /**
   * Returns the table with the regions that version 2 implies on a chip.
   *
   * @throws Refusal if that needs a device and there is none
   */
  public Ptab withDefaults(Board board) {
    if (version == 1) {
      return this;
    }
    if (board.device().isEmpty()) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, at, "a version 2 table needs --device")
              .note("its default regions and code-bus addresses depend on the chip"));
    }
    return new Ptab(version, Defaults.addTo(this, board), at);
  }

  int version() {
    return version;
  }

  List<Memory> memories() {
    return memories;
  }

  Position at() {
    return at;
  }

  /** Returns the regions of all memories, in the order of the file. */
  List<Area> areas() {
    List<Area> areas = new ArrayList<>();
    for (Memory memory : memories) {
      areas.addAll(memory.areas());
    }
    return areas;
  }
}
