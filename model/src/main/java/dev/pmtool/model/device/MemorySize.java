package dev.pmtool.model.device;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;

/**
 * The facts of a {@link Memory} that are one number of bytes, for files and flags to treat alike.
 */
public enum MemorySize {
  WRITE_SIZE,
  SECURE_GRANULE,
  PROTECT_BLOCK,
  PROTECT_LIMIT,
  CODE_BOUNDARY;

  /** No such size is larger. */
  public static final long LARGEST = 1L << 30;

  /** Returns its key in a regions file and in JSON. */
  public String key() {
    return Words.of(this);
  }

  /** Returns the size; 0 if it is unknown. */
  public long of(Memory memory) {
    return switch (this) {
      case WRITE_SIZE -> memory.writeSize();
      case SECURE_GRANULE -> memory.secureGranule();
      case PROTECT_BLOCK -> memory.protectBlock();
      case PROTECT_LIMIT -> memory.protectLimit();
      case CODE_BOUNDARY -> memory.codeBoundary();
    };
  }

  public Memory set(Memory memory, long bytes) {
    return switch (this) {
      case WRITE_SIZE -> memory.withWriteSize(bytes);
      case SECURE_GRANULE -> memory.withSecureGranule(bytes);
      case PROTECT_BLOCK -> memory.withProtectBlock(bytes);
      case PROTECT_LIMIT -> memory.withProtectLimit(bytes);
      case CODE_BOUNDARY -> memory.withCodeBoundary(bytes);
    };
  }

  /**
   * Sets a size that a file states.
   *
   * @throws Refusal if no memory could have it
   */
  public Memory set(Memory memory, long bytes, Position at) {
    if (bytes < 1 || bytes > LARGEST) {
      throw new Refusal(
          Code.BAD_VALUE,
          at,
          "`" + key() + "` is " + bytes + ", which is not from 1 byte to " + Bytes.human(LARGEST));
    }
    return set(memory, bytes);
  }
}
