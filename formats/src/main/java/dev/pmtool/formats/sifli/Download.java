package dev.pmtool.formats.sifli;

import dev.pmtool.model.source.Position;
import java.util.Optional;

/**
 * A file that a flash script writes.
 *
 * @param address empty for Intel HEX, which carries its own addresses
 * @param at where the table gives the address
 */
public record Download(Binary file, Optional<Long> address, Position at) {
  /** Returns the download of a file to the start of the region or partition that stores it. */
  public static Download to(long start, Binary file, Position at) {
    return new Download(file, file.isHex() ? Optional.empty() : Optional.of(start), at);
  }

  /** Returns the download of an Intel HEX file for which the table has no place. */
  public static Download ofHex(Binary file) {
    return new Download(file, Optional.empty(), Position.COMMAND_LINE);
  }
}
