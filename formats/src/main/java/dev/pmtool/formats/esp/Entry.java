package dev.pmtool.formats.esp;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;

/**
 * One partition of a table, with its offset and size filled in.
 *
 * @param name whole, even if it is too long for a binary table
 * @param type 0 to 255, like the subtype
 * @param offset 0 to {@link #MAX_VALUE}, like the size
 * @param at its CSV row, or the binary file as a whole
 */
public record Entry(
    String name, int type, int subtype, long offset, long size, Flags flags, Position at) {
  /** The largest offset or size that a table can hold. */
  public static final long MAX_VALUE = 0xffff_ffffL;

  /** The unit in which flash is erased. */
  static final long SECTOR = 0x1000;

  /** The unit in which flash is mapped into memory, and so the boundary on which apps start. */
  static final long MMU_PAGE = 0x10000;

  /** Returns the first address past the partition. */
  public long end() {
    return offset + size;
  }

  /** Tells whether the entry has both this type and this subtype. */
  public boolean is(int otherType, int otherSubtype) {
    return type == otherType && subtype == otherSubtype;
  }

  /** Tells whether this is one of the apps {@code ota_0} to {@code ota_15}. */
  boolean isOtaSlot() {
    return type == Keywords.APP
        && subtype >= Keywords.OTA_0
        && subtype < Keywords.OTA_0 + Keywords.OTA_SLOTS;
  }

  /** Tells whether this is an app that ESP-IDF's bootloader can start. */
  boolean isBootApp() {
    return isOtaSlot() || is(Keywords.APP, Keywords.FACTORY) || is(Keywords.APP, Keywords.TEST);
  }

  /** Tells whether this describes the running bootloader or the table itself. */
  boolean isPrimary() {
    return is(Keywords.BOOTLOADER, Keywords.PRIMARY) || is(Keywords.TABLE, Keywords.PRIMARY);
  }

  /** Returns the name as messages show it. */
  public String label() {
    return name.isEmpty() ? "the unnamed partition at " + Bytes.hex(offset) : Fields.quote(name);
  }

  /** Returns what a partition's offset must be a multiple of. */
  static long alignmentOf(int type) {
    return type == Keywords.APP ? MMU_PAGE : SECTOR;
  }
}
