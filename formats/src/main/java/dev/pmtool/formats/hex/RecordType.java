package dev.pmtool.formats.hex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The six kinds of Intel HEX record. */
enum RecordType {
  DATA(0, -1),
  END_OF_FILE(1, 0),
  EXTENDED_SEGMENT_ADDRESS(2, 2),
  START_SEGMENT_ADDRESS(3, 4),
  EXTENDED_LINEAR_ADDRESS(4, 2),
  START_LINEAR_ADDRESS(5, 4);

  private static final List<RecordType> BY_CODE = List.of(values());

  private final int code;
  private final int length;

  RecordType(int code, int length) {
    this.code = code;
    this.length = length;
  }

  static @Nullable RecordType withCode(int code) {
    return code < BY_CODE.size() ? BY_CODE.get(code) : null;
  }

  int code() {
    return code;
  }

  /** Returns how many data bytes such a record has, or -1 if it may have any number. */
  int length() {
    return length;
  }
}
