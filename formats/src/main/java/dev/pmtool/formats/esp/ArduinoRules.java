package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.List;

/** Warns where a table disagrees with the fixed addresses to which Arduino uploads. */
final class ArduinoRules {
  /** Where Arduino puts {@code boot_app0.bin}, the OTA data that selects {@code ota_0}. */
  private static final long OTA_DATA = 0xe000;

  /** Where Arduino puts the sketch, directly behind the OTA data. */
  private static final long APP = 0x10000;

  private ArduinoRules() {}

  /** Checks a table; {@code file} is what a finding about all of it points at. */
  static void check(List<Entry> table, Position file, Log log) {
    List<Entry> apps = table.stream().filter(Entry::isBootApp).toList();
    if (apps.stream().noneMatch(app -> app.offset() == APP)) {
      log.warning(
          Code.CONFLICT,
          apps.isEmpty() ? file : apps.get(0).at(),
          "Arduino uploads the sketch to "
              + Bytes.hex(APP)
              + ", but no app that boots starts there");
    }
    for (Entry entry : table) {
      boolean otaData = entry.is(Keywords.DATA, Keywords.OTA_DATA);
      if (otaData && entry.offset() != OTA_DATA) {
        log.report(
            Diagnostic.warning(
                    Code.CONFLICT,
                    entry.at(),
                    entry.label()
                        + " starts at "
                        + Bytes.hex(entry.offset())
                        + ", but Arduino uploads the OTA data, boot_app0.bin, to "
                        + Bytes.hex(OTA_DATA))
                .note(
                    "after an OTA update, a sketch that is uploaded by cable may not be started"));
      } else if (!otaData && Math.max(entry.offset(), OTA_DATA) < Math.min(entry.end(), APP)) {
        log.warning(
            Code.OVERLAP,
            entry.at(),
            "each Arduino upload damages "
                + entry.label()
                + ", by writing boot_app0.bin to "
                + Bytes.range(OTA_DATA, APP));
      }
    }
  }
}
