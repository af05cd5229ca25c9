package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What goes wrong on a device with a table that ESP-IDF's build accepts: in the bootloader, in OTA
 * updates and in NVS.
 */
final class BootRules {
  private static final String DEFAULT_NVS = "nvs";

  private final List<Entry> table;
  private final List<Entry> slots;
  private final Position file;
  private final boolean customBootloader;
  private final Log log;

  /**
   * Prepares to check a table.
   *
   * @param file what a finding about the table as a whole points at
   * @param customBootloader whether the bootloader may choose an app in its own way
   */
  BootRules(List<Entry> table, Position file, boolean customBootloader, Log log) {
    this.table = table;
    this.slots = table.stream().filter(Entry::isOtaSlot).toList();
    this.file = file;
    this.customBootloader = customBootloader;
    this.log = log;
  }

  void check() {
    someAppBoots();
    bootAppsDifferInSubtype();
    slotsAreNumberedWithoutGaps();
    otaDataSelectsAnApp();
    eachSlotHasAnother();
    defaultNvsExists();
    for (Entry entry : table) {
      nvsIsNotFlaggedEncrypted(entry);
      sizeIsWholeSectors(entry);
    }
  }

  /** Returns the largest update that can be installed in a boot app. */
  static long largestUpdate(List<Entry> table, Entry app) {
    boolean updatable = app.isOtaSlot() && table.stream().filter(Entry::isBootApp).count() > 1;
    // Updates take the slots in turn, so each must fit the smallest.
    return updatable
        ? table.stream().filter(Entry::isOtaSlot).mapToLong(Entry::size).min().orElseThrow()
        : 0;
  }

  private void someAppBoots() {
    if (table.stream().noneMatch(Entry::isBootApp)) {
      reportBootFault(
          Diagnostic.error(Code.MISSING, file, "the table has no app that the bootloader starts")
              .hint("give an app the subtype `factory`, or `ota_0`"));
    }
  }

  private void bootAppsDifferInSubtype() {
    Map<Integer, Entry> bySubtype = new HashMap<>();
    for (Entry entry : table) {
      Entry first = entry.isBootApp() ? bySubtype.putIfAbsent(entry.subtype(), entry) : null;
      if (first != null) {
        reportBootFault(
            Diagnostic.error(
                    Code.DUPLICATE,
                    entry.at(),
                    first.label()
                        + " and "
                        + entry.label()
                        + " both have the subtype `"
                        + appSubtype(entry.subtype())
                        + "`, so the first is written and the last is started")
                .note(first.at(), "the first is at " + Bytes.hex(first.offset())));
      }
    }
  }

  private void slotsAreNumberedWithoutGaps() {
    int missing = Keywords.OTA_0;
    while (has(Keywords.APP, missing)) {
      missing++;
    }
    int gap = missing;
    List<Entry> beyond = slots.stream().filter(slot -> slot.subtype() > gap).toList();
    if (!beyond.isEmpty()) {
      reportBootFault(
          Diagnostic.error(
                  Code.MISSING,
                  beyond.get(0).at(),
                  "there is no `"
                      + appSubtype(gap)
                      + "`, so not all of the OTA slots after it can be selected: "
                      + Words.listed(beyond.stream().map(Entry::name).toList()))
              .hint("number the OTA slots from 0, without a gap"));
    }
  }

  private void otaDataSelectsAnApp() {
    boolean choice = slots.size() + (has(Keywords.APP, Keywords.FACTORY) ? 1 : 0) > 1;
    if (choice && !has(Keywords.DATA, Keywords.OTA_DATA)) {
      reportBootFault(
          Diagnostic.error(
                  Code.MISSING,
                  slots.get(0).at(),
                  "the table has no OTA data partition, so no update can be selected for booting")
              .hint("add the row `otadata, data, ota, , 8K`"));
    }
  }

  private void eachSlotHasAnother() {
    if (slots.size() == 1) {
      log.report(
          Diagnostic.warning(
                  Code.MISSING,
                  slots.get(0).at(),
                  slots.get(0).label()
                      + " is the only OTA slot, so the app in it cannot update itself")
              .note("an update is written to a slot other than the one that is running"));
    }
  }

  private void defaultNvsExists() {
    List<Entry> stores =
        table.stream().filter(entry -> entry.is(Keywords.DATA, Keywords.NVS)).toList();
    if (stores.stream().noneMatch(store -> store.name().equals(DEFAULT_NVS))) {
      log.report(
          Diagnostic.warning(
                  Code.MISSING,
                  stores.isEmpty() ? file : stores.get(0).at(),
                  "no data/nvs partition is named `nvs`, so nvs_flash_init() fails, and Wi-Fi with it")
              .hint(
                  stores.isEmpty()
                      ? "add the row `nvs, data, nvs, , 24K`"
                      : "rename " + stores.get(0).label() + ", or add another"));
    }
  }

  private void nvsIsNotFlaggedEncrypted(Entry entry) {
    if (entry.is(Keywords.DATA, Keywords.NVS) && entry.flags().encrypted()) {
      log.report(
          Diagnostic.warning(
                  Code.CONFLICT,
                  entry.at(),
                  entry.label()
                      + " has the flag `encrypted`, so NVS refuses it once flash encryption is on")
              .hint("remove the flag; NVS has its own encryption, CONFIG_NVS_ENCRYPTION"));
    }
  }

  /** For an app this is an error of {@link TableRules}. */
  private void sizeIsWholeSectors(Entry entry) {
    if (entry.type() != Keywords.APP && entry.size() % Entry.SECTOR != 0) {
      log.warning(
          Code.MISALIGNED,
          entry.at(),
          entry.label()
              + " has size "
              + Bytes.hex(entry.size())
              + ", which is no multiple of "
              + Bytes.hex(Entry.SECTOR)
              + ", so the firmware cannot erase its last sector");
    }
  }

  private boolean has(int type, int subtype) {
    return table.stream().anyMatch(entry -> entry.is(type, subtype));
  }

  private static String appSubtype(int subtype) {
    return new Keywords(List.of()).subtypeName(Keywords.APP, subtype);
  }

  private void reportBootFault(Diagnostic error) {
    log.report(
        customBootloader
            ? error.as(Severity.WARNING)
            : error.hint("if your own bootloader handles this, give `--custom-bootloader`"));
  }
}
