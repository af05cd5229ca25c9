package dev.pmtool.cli.esp;

import dev.pmtool.formats.esp.Entry;
import dev.pmtool.model.text.Bytes;

/** What {@code get_partition_info} can print, spelt as ESP-IDF's build expects. */
enum InfoField {
  NAME,
  TYPE,
  SUBTYPE,
  OFFSET,
  SIZE,
  ENCRYPTED,
  READONLY;

  String of(Entry entry) {
    return switch (this) {
      case NAME -> entry.name();
      case TYPE -> Integer.toString(entry.type());
      case SUBTYPE -> Integer.toString(entry.subtype());
      case OFFSET -> Bytes.hex(entry.offset());
      case SIZE -> Bytes.hex(entry.size());
      case ENCRYPTED -> truth(entry.flags().encrypted());
      case READONLY -> truth(entry.flags().readonly());
    };
  }

  private static String truth(boolean value) {
    return value ? "True" : "False";
  }
}
