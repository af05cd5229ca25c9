package dev.pmtool.formats.hex;

import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.formats.io.TextDecoder;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Reads an Intel HEX file as a stream, with all six record types. */
public final class HexReader {
  private static final long SEGMENT_SIZE = 1 << 16;

  private final Records records;
  private final ImageBuilder image;
  private Optional<HexImage.Entry> entry = Optional.empty();
  private long base;
  private boolean segmented;

  private HexReader(Records records) {
    this.records = records;
    this.image = new ImageBuilder("record", records::at);
  }

  /**
   * Reads a stream to its end and closes it. Messages call it by the given name.
   *
   * @throws Refusal at the first damaged record, or if the file is cut short or contradicts itself
   */
  public static HexImage read(InputStream in, Path name) {
    try (in) {
      return new HexReader(new Records(TextDecoder.reader(in), name)).readAll(name);
    } catch (IOException e) {
      throw IoErrors.cannot("read", name, e, Position.COMMAND_LINE);
    }
  }

  private HexImage readAll(Path name) throws IOException {
    while (records.type() != RecordType.END_OF_FILE) {
      if (!records.hasNext()) {
        throw new Refusal(
            Code.SYNTAX,
            Position.of(name),
            "the file has no end-of-file record, so it may have been cut short");
      }
      records.next();
      apply();
    }
    if (records.hasNext()) {
      throw new Refusal(
          Diagnostic.error(
                  Code.SYNTAX, records.at(), "the file goes on after its end-of-file record")
              .hint("HEX files cannot be joined end to end; give each one by itself"));
    }
    return image.build(entry);
  }

  private void apply() {
    switch (records.type()) {
      case DATA -> storeRecord();
      case END_OF_FILE -> {}
      case EXTENDED_SEGMENT_ADDRESS, EXTENDED_LINEAR_ADDRESS -> {
        segmented = records.type() == RecordType.EXTENDED_SEGMENT_ADDRESS;
        base = (long) records.value() << (segmented ? 4 : 16);
      }
      case START_SEGMENT_ADDRESS, START_LINEAR_ADDRESS ->
          entry = Optional.of(new HexImage.Entry(records.type(), records.value()));
    }
  }

  /** In a segment, the format has a record wrap around to the segment's start. */
  private void storeRecord() {
    long address = base + records.offset();
    int length = records.length();
    image.requireAddressable(address, length);
    int head = segmented ? (int) Math.min(length, SEGMENT_SIZE - records.offset()) : length;
    image.store(address, records.bytes(), Records.DATA, Records.DATA + head);
    image.store(base, records.bytes(), Records.DATA + head, Records.DATA + length);
  }
}
