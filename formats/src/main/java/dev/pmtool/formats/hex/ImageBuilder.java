package dev.pmtool.formats.hex;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Collects the bytes of one image file, and refuses a file that contradicts itself. */
final class ImageBuilder {
  /** The most that one file may fill, counted in whole pages. */
  static final int MAX_BYTES = 128 << 20;

  /** Intel HEX has addresses of 32 bits. */
  static final long ADDRESS_SPACE = 1L << 32;

  private final NavigableMap<Long, Page> pages = new TreeMap<>();
  private final String piece;
  private final Supplier<Position> at;

  /**
   * Starts an empty image.
   *
   * @param piece what messages call the parts that the file's data comes in, such as "record"
   * @param at gives the place of the piece that is being stored
   */
  ImageBuilder(String piece, Supplier<Position> at) {
    this.piece = piece;
    this.at = at;
  }

  void requireAddressable(long address, int length) {
    if (address < 0 || address > ADDRESS_SPACE - length) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS, at.get(), "the " + piece + " runs past the last 32-bit address");
    }
  }

  /** Stores the data from index {@code from} up to but not including {@code to}. */
  void store(long start, byte[] data, int from, int to) {
    long address = start;
    for (int i = from; i < to; ) {
      long pageBase = Page.baseOf(address);
      int offset = (int) (address - pageBase);
      int length = Math.min(to - i, Page.SIZE - offset);
      int clash = pageAt(pageBase).put(offset, data, i, length);
      if (clash >= 0) {
        throw new Refusal(
            Code.OVERLAP,
            at.get(),
            "an earlier " + piece + " put a different byte at " + Bytes.hex(pageBase + clash));
      }
      address += length;
      i += length;
    }
  }

  HexImage build(Optional<HexImage.Entry> entry) {
    return new HexImage(pages, entry);
  }

  private Page pageAt(long pageBase) {
    Page page = pages.get(pageBase);
    if (page == null) {
      if (pages.size() == MAX_BYTES / Page.SIZE) {
        throw new Refusal(
            Code.LIMIT,
            at.get(),
            "the file fills more than the limit of %s, counted in blocks of %s"
                .formatted(Bytes.human(MAX_BYTES), Bytes.human(Page.SIZE)));
      }
      page = new Page();
      pages.put(pageBase, page);
    }
    return page;
  }
}
