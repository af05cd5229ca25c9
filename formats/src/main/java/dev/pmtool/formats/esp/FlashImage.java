package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.Arrays;
import java.util.List;

/** Finds the partition table in a dump of a flash, or in an image that esptool has merged. */
final class FlashImage {
  /** How far a table is looked for when it is not where it should be. */
  private static final int SEARCHED = 1 << 20;

  private FlashImage() {}

  /** Tells whether any sector but the first starts with what may be a table's entry. */
  static boolean holdsEntry(byte[] image) {
    for (long address = Entry.SECTOR; address < image.length; address += Entry.SECTOR) {
      if (BinaryTable.hasEntryAt(image, address)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the entries of the table at an offset.
   *
   * @param image the start of the file
   * @throws Refusal if there is no whole table, saying where else one is
   */
  static List<Entry> table(byte[] image, long offset, Position file, Log log) {
    try {
      if (!BinaryTable.hasEntryAt(image, offset)) {
        throw new Refusal(
            Code.MISSING, file, "there is no ESP-IDF partition table at " + Bytes.hex(offset));
      }
      return read(image, offset, file, log);
    } catch (Refusal refusal) {
      Diagnostic error = refusal.diagnostics().get(0);
      for (long other = 0; other < SEARCHED; other += Entry.SECTOR) {
        if (isTable(image, other, file)) {
          String address = Bytes.hex(other);
          throw new Refusal(
              error
                  .note("there is one at " + address)
                  .hint("give `" + TableOptions.OFFSET.name() + " " + address + "` to read it"));
        }
      }
      throw refusal;
    }
  }

  private static boolean isTable(byte[] image, long address, Position file) {
    try {
      return BinaryTable.hasEntryAt(image, address)
          && !read(image, address, file, new Log()).isEmpty();
    } catch (Refusal damaged) {
      return false;
    }
  }

  private static List<Entry> read(byte[] image, long address, Position file, Log log) {
    int end = (int) Math.min(image.length, address + BinaryTable.LENGTH);
    byte[] table = Arrays.copyOfRange(image, (int) address, end);
    return BinaryTable.read(table, BinaryTable.Checksum.MD5, file, address, log);
  }
}
