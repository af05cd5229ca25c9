package dev.pmtool.formats.esp.flash;

import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.Keywords;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Says which partitions of a table are meant. Its string form is for messages. */
public sealed interface Selector {
  /** Returns the matches, the preferred one first. */
  List<Entry> select(List<Entry> table, Keywords keywords, Log log);

  /** The partitions with exactly this name. */
  record ByName(String name) implements Selector {
    @Override
    public List<Entry> select(List<Entry> table, Keywords keywords, Log log) {
      List<Entry> matches = new ArrayList<>();
      for (Entry entry : table) {
        if (entry.name().equals(name)) {
          matches.add(entry);
        }
      }
      return matches;
    }

    @Override
    public String toString() {
      return "partition named `" + name + "`";
    }
  }

  /**
   * The partitions of a type and subtype, each a keyword or a number. Builds ask for subtypes that
   * a project may not define, so an unknown keyword matches nothing and only draws a warning.
   */
  record ByType(String type, String subtype) implements Selector {
    @Override
    public List<Entry> select(List<Entry> table, Keywords keywords, Log log) {
      try {
        int code = Keywords.type(type, Position.COMMAND_LINE);
        return ofKind(table, code, keywords.subtype(code, subtype, Position.COMMAND_LINE));
      } catch (Refusal unknown) {
        log.report(unknown.diagnostics().get(0).as(Severity.WARNING));
        return List.of();
      }
    }

    @Override
    public String toString() {
      return "partition of type `" + type + "` and subtype `" + subtype + "`";
    }
  }

  /**
   * The app that boots when no update has been installed: the factory app, else the lowest slot.
   */
  record BootDefault() implements Selector {
    @Override
    public List<Entry> select(List<Entry> table, Keywords keywords, Log log) {
      List<Entry> matches = ofKind(table, Keywords.APP, Keywords.FACTORY);
      for (int slot = 0; matches.isEmpty() && slot < Keywords.OTA_SLOTS; slot++) {
        matches = ofKind(table, Keywords.APP, Keywords.OTA_0 + slot);
      }
      return matches;
    }

    @Override
    public String toString() {
      return "partition that is the boot default (app/factory, or app/ota_0 to ota_15)";
    }
  }

  private static List<Entry> ofKind(List<Entry> table, int type, int subtype) {
    List<Entry> matches = new ArrayList<>();
    for (Entry entry : table) {
      if (entry.is(type, subtype)) {
        matches.add(entry);
      }
    }
    return matches;
  }
}
