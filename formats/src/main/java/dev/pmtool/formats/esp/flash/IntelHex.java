package dev.pmtool.formats.esp.flash;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Recognises Intel HEX, which esptool decodes whatever the file is called. */
final class IntelHex {
  /** The bytes of a record that are not data: count, address, type and checksum. */
  private static final int FRAME = 5;

  private static final int TYPE_AT = 3;
  private static final int LAST_TYPE = 5;

  /** More than the longest record, which has 255 bytes of data. */
  private static final int ENOUGH = 1024;

  private IntelHex() {}

  /** Tells whether the first line is a record with the right length and checksum. */
  static boolean startsWithRecord(InputStream in) throws IOException {
    String line = new String(in.readNBytes(ENOUGH), ISO_8859_1).lines().findFirst().orElse("");
    if (!line.stripTrailing().matches(":(\\p{XDigit}{2}){" + FRAME + ",}")) {
      return false;
    }
    byte[] record = HexFormat.of().parseHex(line.stripTrailing().substring(1));
    int sum = 0;
    for (byte value : record) {
      sum += value;
    }
    return (sum & 0xff) == 0
        && Byte.toUnsignedInt(record[0]) == record.length - FRAME
        && Byte.toUnsignedInt(record[TYPE_AT]) <= LAST_TYPE;
  }
}
