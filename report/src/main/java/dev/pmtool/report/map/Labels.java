package dev.pmtool.report.map;

import dev.pmtool.model.text.Bytes;

/** Spells addresses and percentages alike in every form of the map. */
final class Labels {
  private Labels() {}

  static String address(long value) {
    return "0x" + Bytes.paddedDigits(value);
  }

  /** Returns a share that reads 0% only for nothing, and 100% only for all. */
  static String percent(long part, long whole) {
    if (part == 0 || part >= whole) {
      return part == 0 ? "0%" : "100%";
    }
    long percent = Math.min(99, (long) (100.0 * part / whole));
    return percent == 0 ? "<1%" : percent + "%";
  }
}
