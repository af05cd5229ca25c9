package dev.pmtool.formats.hex;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HexFormat;

/** A cursor over the records of a stream, each checked for form, length and checksum. */
final class Records {
  /** The index of a record's first data byte, after its length, offset and type. */
  static final int DATA = 4;

  private static final int OVERHEAD = DATA + 1;
  private static final int END = -1;

  /** Ends a file that was written for DOS. */
  private static final char CONTROL_Z = 0x1a;

  private final Reader in;
  private final Path path;
  private final char[] buffer = new char[1 << 14];
  private final byte[] bytes = new byte[OVERHEAD + 0xff];
  private int next;
  private int limit;
  private int current = ' ';
  private int line = 1;
  private RecordType type = RecordType.DATA;

  Records(Reader in, Path path) {
    this.in = in;
    this.path = path;
  }

  /** Moves past blank lines, and tells whether anything follows. */
  boolean hasNext() throws IOException {
    while (isBlank(current) || current == '\n' || current == '\r') {
      int previous = current;
      current = read();
      if (previous == '\n' || (previous == '\r' && current != '\n')) {
        line++;
      }
    }
    return current != END;
  }

  /** Reads the record that {@link #hasNext} has found. */
  void next() throws IOException {
    if (current != ':') {
      throw new Refusal(
          Diagnostic.error(Code.SYNTAX, at(), "this is no Intel HEX record, which starts with `:`")
              .hint("`objcopy -O ihex` turns S-record and binary files into Intel HEX"));
    }
    int digits = readDigits();
    int wanted = 2 * (OVERHEAD + length());
    if (digits < 2 * OVERHEAD) {
      throw damaged("the record is cut short");
    }
    if (digits != wanted) {
      throw damaged(
          "the record has %s digits, but its length asks for %s".formatted(digits, wanted));
    }
    checkSum();
    RecordType known = RecordType.withCode(unsigned(3));
    if (known == null) {
      throw damaged("the record type " + spell(unsigned(3)) + " is not one of 00 to 05");
    }
    type = known;
    if (type != RecordType.DATA && length() != type.length()) {
      throw damaged(
          "a record of type %s has %s data bytes, not %s"
              .formatted(spell(type.code()), type.length(), length()));
    }
  }

  RecordType type() {
    return type;
  }

  int length() {
    return unsigned(0);
  }

  int offset() {
    return unsigned(1) << 8 | unsigned(2);
  }

  /** Returns the data of an address record, as one big-endian number. */
  int value() {
    int value = 0;
    for (int i = 0; i < length(); i++) {
      value = value << 8 | unsigned(DATA + i);
    }
    return value;
  }

  /** Returns the whole record, in an array that the next one overwrites. */
  byte[] bytes() {
    return bytes;
  }

  Position at() {
    return new Position(path.toString(), line, 0);
  }

  private int readDigits() throws IOException {
    int digits = 0;
    for (current = read(); HexFormat.isHexDigit(current); current = read()) {
      if (digits == 2 * bytes.length) {
        throw damaged("the record is longer than any that the format allows");
      }
      int index = digits++ / 2;
      bytes[index] = (byte) (bytes[index] << 4 | HexFormat.fromHexDigit(current));
    }
    int afterDigits = current;
    while (isBlank(current)) {
      current = read();
    }
    if (current != '\n' && current != '\r' && current != END) {
      boolean visible = afterDigits > ' ' && afterDigits < 0x7f;
      String what = visible ? "`" + (char) afterDigits + "`" : "a blank or unprintable character";
      throw damaged("the record holds " + what + ", which is no hex digit");
    }
    return digits;
  }

  private void checkSum() {
    int last = DATA + length();
    int sum = 0;
    for (int i = 0; i < last; i++) {
      sum += bytes[i];
    }
    if ((-sum & 0xff) != unsigned(last)) {
      throw damaged(
          "the record's checksum is %s, but its bytes give %s"
              .formatted(spell(unsigned(last)), spell(-sum)));
    }
  }

  private int read() throws IOException {
    if (next == limit) {
      next = 0;
      limit = Math.max(in.read(buffer), 0);
    }
    return next < limit ? buffer[next++] : END;
  }

  private int unsigned(int index) {
    return bytes[index] & 0xff;
  }

  private Refusal damaged(String message) {
    return new Refusal(Code.SYNTAX, at(), message);
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == CONTROL_Z;
  }

  private static String spell(int value) {
    return HexFormat.of().withUpperCase().toHexDigits((byte) value);
  }
}
