package dev.pmtool.formats.hex;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.formats.io.TextDecoder;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Reads an Intel HEX file as a stream, with all six record types. */
public final class HexReader {
  /** The most that one file may fill, counted in whole pages. */
  static final int MAX_BYTES = 128 << 20;

  private static final long SEGMENT_SIZE = 1 << 16;
  private static final long ADDRESS_SPACE = 1L << 32;

  private final Records records;
  private final NavigableMap<Long, Page> pages = new TreeMap<>();
  private Optional<HexImage.Entry> entry = Optional.empty();
  private long base;
  private boolean segmented;

  private HexReader(Records records) {
    this.records = records;
  }

  /**
   * Reads a file that the command line names.
   *
   * @throws Refusal at the first damaged record, or if the file is cut short or contradicts itself
   */
  public static HexImage read(Path path, InputFiles inputs) {
    return read(inputs.open(path, Position.COMMAND_LINE), path);
  }

  /** Reads a stream to its end and closes it. Messages call it by the given name. */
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
    return new HexImage(pages, entry);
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
    if (address + length > ADDRESS_SPACE) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS, records.at(), "the record runs past the last 32-bit address");
    }
    int head = segmented ? (int) Math.min(length, SEGMENT_SIZE - records.offset()) : length;
    store(address, 0, head);
    store(base, head, length);
  }

  private void store(long start, int from, int to) {
    long address = start;
    for (int i = from; i < to; ) {
      long pageBase = Page.baseOf(address);
      int offset = (int) (address - pageBase);
      int length = Math.min(to - i, Page.SIZE - offset);
      int clash = pageAt(pageBase).put(offset, records.bytes(), Records.DATA + i, length);
      if (clash >= 0) {
        throw new Refusal(
            Code.OVERLAP,
            records.at(),
            "an earlier record put a different byte at " + Bytes.hex(pageBase + clash));
      }
      address += length;
      i += length;
    }
  }

  private Page pageAt(long pageBase) {
    Page page = pages.get(pageBase);
    if (page == null) {
      if (pages.size() == MAX_BYTES / Page.SIZE) {
        throw new Refusal(
            Code.LIMIT,
            records.at(),
            "the file fills more than the limit of %s, counted in blocks of %s"
                .formatted(Bytes.human(MAX_BYTES), Bytes.human(Page.SIZE)));
      }
      page = new Page();
      pages.put(pageBase, page);
    }
    return page;
  }
}
