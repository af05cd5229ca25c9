package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.OptionalLong;

/**
 * What a project's configuration, rather than its table, says about the flash.
 *
 * @param tableOffset where the table lies; it owns the sector that starts there
 * @param bootloaderOffset where the primary bootloader lies, which is below the table
 * @param recoveryOffset where the recovery bootloader lies
 */
public record TableSettings(
    long tableOffset,
    OptionalLong bootloaderOffset,
    OptionalLong recoveryOffset,
    Keywords keywords) {
  /** Where the table lies unless a project moves it. */
  public static final long DEFAULT_TABLE_OFFSET = 0x8000;

  /** The flag that gives {@link #bootloaderOffset}, in every command. */
  public static final String BOOTLOADER_FLAG = "--primary-bootloader-offset";

  /** The flag that gives {@link #recoveryOffset}, in every command. */
  public static final String RECOVERY_FLAG = "--recovery-bootloader-offset";

  /** Refuses a primary bootloader that is not below the table. */
  public TableSettings {
    if (bootloaderOffset.isPresent() && bootloaderOffset.getAsLong() >= tableOffset) {
      throw new Refusal(
          Code.CONFLICT,
          Position.COMMAND_LINE,
          "the primary bootloader at "
              + Bytes.hex(bootloaderOffset.getAsLong())
              + " must lie below the partition table at "
              + Bytes.hex(tableOffset));
    }
  }

  /** Returns the settings of a project that changes none. */
  public static TableSettings defaults() {
    return new TableSettings(
        DEFAULT_TABLE_OFFSET, OptionalLong.empty(), OptionalLong.empty(), new Keywords(List.of()));
  }

  TableSettings withTableOffset(long offset) {
    return new TableSettings(offset, bootloaderOffset, recoveryOffset, keywords);
  }

  /** Returns the first address past the table's sector. */
  long firstFreeOffset() {
    return tableOffset + Entry.SECTOR;
  }
}
