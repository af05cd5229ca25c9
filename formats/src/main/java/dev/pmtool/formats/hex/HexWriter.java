package dev.pmtool.formats.hex;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Writes an image as Intel HEX: linear addresses, in order, in aligned records of 16 bytes. */
final class HexWriter {
  private static final int RECORD_BYTES = 16;
  private static final int LONGEST_LINE = 2 * RECORD_BYTES + 12;
  private static final String DIGITS = "0123456789ABCDEF";

  private final OutputStream out;
  private final byte[] data = new byte[RECORD_BYTES];
  private final byte[] text = new byte[1 << 16];
  private int written;
  private int sum;

  private HexWriter(OutputStream out) {
    this.out = out;
  }

  static void write(HexImage image, OutputStream out) throws IOException {
    HexWriter writer = new HexWriter(out);
    long upper = -1;
    for (Map.Entry<Long, Page> page : image.pages().entrySet()) {
      if (page.getKey() >> 16 != upper) {
        upper = page.getKey() >> 16;
        writer.address(RecordType.EXTENDED_LINEAR_ADDRESS, (int) upper);
      }
      writer.page(page.getKey().intValue(), page.getValue());
    }
    if (image.entry().isPresent()) {
      writer.address(image.entry().get().type(), image.entry().get().value());
    }
    writer.record(RecordType.END_OF_FILE, 0, 0);
    out.write(writer.text, 0, writer.written);
  }

  private void page(int base, Page page) throws IOException {
    for (int start = page.nextFilled(0); start < Page.SIZE; ) {
      int end = Math.min(page.nextEmpty(start), start - start % RECORD_BYTES + RECORD_BYTES);
      page.copy(start, data, end - start);
      record(RecordType.DATA, base + start, end - start);
      start = page.nextFilled(end);
    }
  }

  private void address(RecordType type, int value) throws IOException {
    for (int i = 0; i < type.length(); i++) {
      data[i] = (byte) (value >> (8 * (type.length() - 1 - i)));
    }
    record(type, 0, type.length());
  }

  private void record(RecordType type, int offset, int length) throws IOException {
    if (written + LONGEST_LINE > text.length) {
      out.write(text, 0, written);
      written = 0;
    }
    text[written++] = ':';
    sum = 0;
    put(length);
    put(offset >> 8);
    put(offset);
    put(type.code());
    for (int i = 0; i < length; i++) {
      put(data[i]);
    }
    put(-sum);
    text[written++] = '\n';
  }

  /** Spells a value's lowest byte. */
  private void put(int value) {
    sum += value;
    text[written++] = (byte) DIGITS.charAt((value >> 4) & 0xf);
    text[written++] = (byte) DIGITS.charAt(value & 0xf);
  }
}
