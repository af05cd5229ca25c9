package dev.pmtool.formats.esp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The table as it lies in flash: 32-byte entries, an optional MD5 record, then erased bytes. */
public final class BinaryTable {
  /** The length of a table in bytes. */
  public static final int LENGTH = 0xc00;

  static final int NAME_BYTES = EspRows.NAME_BYTES;

  private static final int RECORD = 32;
  private static final int DIGEST_AT = 16;
  private static final short ENTRY_MAGIC = 0x50aa;
  private static final short MD5_MAGIC = (short) 0xebeb;
  private static final byte ERASED = (byte) 0xff;
  private static final int ENCRYPTED = 1;
  private static final int READONLY = 2;

  /** Whether a table has an MD5 record. The oldest bootloaders take one for a bad entry. */
  public enum Checksum {
    MD5,
    NONE
  }

  private BinaryTable() {}

  /** Tells whether bytes start with an entry. */
  public static boolean isBinary(byte[] bytes) {
    return bytes.length >= Short.BYTES && littleEndian(bytes).getShort() == ENTRY_MAGIC;
  }

  /** Tells whether bytes are just what {@link #write} gives for no entries and a checksum. */
  static boolean isEmpty(byte[] bytes) {
    return bytes.length == LENGTH && Arrays.equals(bytes, write(List.of(), Checksum.MD5));
  }

  /** Tells whether an entry starts at an address, and not by chance a text with its first bytes. */
  static boolean hasEntryAt(byte[] image, long address) {
    if (address + RECORD > image.length
        || littleEndian(image).getShort((int) address) != ENTRY_MAGIC) {
      return false;
    }
    for (int i = 0; i < RECORD; i++) {
      if (image[(int) address + i] == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the table's bytes. Names are cut to 16 bytes.
   *
   * @throws Refusal if there are too many entries
   */
  public static byte[] write(List<Entry> table, Checksum checksum) {
    Optional<Diagnostic> overflow = overflow(table, checksum);
    if (overflow.isPresent()) {
      throw new Refusal(overflow.get());
    }
    byte[] bytes = new byte[LENGTH];
    Arrays.fill(bytes, ERASED);
    ByteBuffer out = littleEndian(bytes);
    for (Entry entry : table) {
      out.putShort(ENTRY_MAGIC)
          .put((byte) entry.type())
          .put((byte) entry.subtype())
          .putInt((int) entry.offset())
          .putInt((int) entry.size())
          .put(Arrays.copyOf(entry.name().getBytes(UTF_8), NAME_BYTES))
          .putInt(
              (entry.flags().encrypted() ? ENCRYPTED : 0)
                  | (entry.flags().readonly() ? READONLY : 0));
    }
    if (checksum == Checksum.MD5) {
      int length = out.position();
      out.putShort(MD5_MAGIC).put(length + DIGEST_AT, Md5.digest(Arrays.copyOf(bytes, length)));
    }
    return bytes;
  }

  /** Returns an error if the entries leave no room for the end marker and the checksum. */
  static Optional<Diagnostic> overflow(List<Entry> table, Checksum checksum) {
    int most = LENGTH / RECORD - (checksum == Checksum.MD5 ? 2 : 1);
    if (table.size() <= most) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.error(
            Code.NO_SPACE,
            table.get(most).at(),
            "the table has "
                + table.size()
                + " partitions, but only "
                + most
                + " fit "
                + (checksum == Checksum.MD5 ? "beside" : "even without")
                + " the MD5 record"));
  }

  /**
   * Returns the entries ahead of the end marker. An MD5 record is checked if there is one.
   *
   * @param at the file
   * @param address where the bytes lie in that file
   * @throws Refusal if the bytes are not a whole, undamaged table
   */
  public static List<Entry> read(
      byte[] bytes, Checksum checksum, Position at, long address, Log log) {
    List<Entry> table = new ArrayList<>();
    ByteArrayOutputStream digested = new ByteArrayOutputStream();
    for (int start = 0; start + RECORD <= bytes.length; start += RECORD) {
      byte[] record = Arrays.copyOfRange(bytes, start, start + RECORD);
      short magic = littleEndian(record).getShort();
      if (isErased(record)) {
        return List.copyOf(table);
      }
      TableFiles.requireWithinLimit(start / RECORD + 1, at);
      if (magic == ENTRY_MAGIC) {
        table.add(entry(record, at, log));
        digested.writeBytes(record);
      } else if (magic != MD5_MAGIC) {
        throw damaged(
            at,
            address,
            "the record at " + Bytes.hex(address + start) + " is not a partition entry");
      } else if (checksum == Checksum.NONE) {
        throw damaged(at, address, "it has an MD5 record, which `--disable-md5sum` rules out");
      } else if (!Arrays.equals(
          Md5.digest(digested.toByteArray()), Arrays.copyOfRange(record, DIGEST_AT, RECORD))) {
        throw damaged(at, address, "its MD5 checksum does not match its entries");
      }
    }
    throw damaged(
        at,
        address,
        bytes.length % RECORD == 0
            ? "it has no end marker in its " + bytes.length + " bytes"
            : "it is cut short inside a record, after " + bytes.length + " bytes");
  }

  private static Entry entry(byte[] record, Position at, Log log) {
    ByteBuffer in = littleEndian(record).position(Short.BYTES);
    int type = Byte.toUnsignedInt(in.get());
    int subtype = Byte.toUnsignedInt(in.get());
    long offset = Integer.toUnsignedLong(in.getInt());
    long size = Integer.toUnsignedLong(in.getInt());
    byte[] name = new byte[NAME_BYTES];
    int bits = in.get(name).getInt();
    int length = 0;
    while (length < NAME_BYTES && name[length] != 0) {
      length++;
    }
    Flags flags = new Flags((bits & ENCRYPTED) != 0, (bits & READONLY) != 0);
    Entry entry =
        new Entry(new String(name, 0, length, UTF_8), type, subtype, offset, size, flags, at);
    long unknown = Integer.toUnsignedLong(bits & ~(ENCRYPTED | READONLY));
    if (unknown != 0) {
      log.warning(
          Code.IGNORED,
          at,
          "the unknown flag bits " + Bytes.hex(unknown) + " of " + entry.label() + " are dropped");
    }
    return entry;
  }

  private static boolean isErased(byte[] record) {
    for (byte value : record) {
      if (value != ERASED) {
        return false;
      }
    }
    return true;
  }

  private static Refusal damaged(Position at, long address, String why) {
    String where = address == 0 ? "" : " at " + Bytes.hex(address);
    return new Refusal(Code.SYNTAX, at, "no valid partition table" + where + ": " + why);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
