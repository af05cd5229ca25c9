package dev.pmtool.formats.hex;

import dev.pmtool.model.layout.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;

/** The bytes that a HEX file puts in memory. Its size grows with them, not with their addresses. */
public final class HexImage {

  /** A record that gives the address at which to start running. */
  record Entry(RecordType type, int value) {}

  private final NavigableMap<Long, Page> pages;
  private final Optional<Entry> entry;

  /** Takes over pages, none of them empty, by their first address. */
  HexImage(NavigableMap<Long, Page> pages, Optional<Entry> entry) {
    this.pages = Collections.unmodifiableNavigableMap(pages);
    this.entry = entry;
  }

  /**
   * Lays each image over those before it. The entry point is that of the one that starts lowest,
   * which is the one that boots.
   */
  static HexImage stack(List<HexImage> images) {
    NavigableMap<Long, Page> pages = new TreeMap<>();
    Optional<Entry> entry = Optional.empty();
    long lowest = Long.MAX_VALUE;
    for (HexImage image : images) {
      image.pages.forEach((base, page) -> pages.merge(base, page, Page::under));
      if (!image.isEmpty() && image.extent().start() <= lowest) {
        lowest = image.extent().start();
        entry = image.entry;
      }
    }
    return new HexImage(pages, entry);
  }

  /** Returns the filled ranges in order. No two of them touch. */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    pages.forEach(
        (base, page) -> {
          for (int start = page.nextFilled(0); start < Page.SIZE; ) {
            int end = page.nextEmpty(start);
            int last = ranges.size() - 1;
            boolean joins = last >= 0 && ranges.get(last).end() == base + start;
            ranges.add(new Range(joins ? ranges.remove(last).start() : base + start, base + end));
            start = page.nextFilled(end);
          }
        });
    return ranges;
  }

  /** Counts the bytes from {@code start} up to but not including {@code end}. */
  public long bytesIn(long start, long end) {
    if (start >= end) {
      return 0;
    }
    long count = 0;
    for (Map.Entry<Long, Page> page : pages.subMap(Page.baseOf(start), end).entrySet()) {
      long base = page.getKey();
      int from = (int) Math.max(start - base, 0);
      count += page.getValue().count(from, (int) Math.min(end - base, Page.SIZE));
    }
    return count;
  }

  boolean isEmpty() {
    return pages.isEmpty();
  }

  /** Returns the range from the first byte to the last, of an image that is not empty. */
  Range extent() {
    Map.Entry<Long, Page> first = pages.firstEntry();
    Map.Entry<Long, Page> last = pages.lastEntry();
    return new Range(
        first.getKey() + first.getValue().nextFilled(0), last.getKey() + last.getValue().end());
  }

  /** Returns the first address that both images fill, but with different bytes. */
  OptionalLong firstDifference(HexImage other) {
    for (Map.Entry<Long, Page> page : pages.entrySet()) {
      Page theirs = other.pages.get(page.getKey());
      int offset = theirs == null ? -1 : page.getValue().firstDifference(theirs);
      if (offset >= 0) {
        return OptionalLong.of(page.getKey() + offset);
      }
    }
    return OptionalLong.empty();
  }

  NavigableMap<Long, Page> pages() {
    return pages;
  }

  Optional<Entry> entry() {
    return entry;
  }
}
