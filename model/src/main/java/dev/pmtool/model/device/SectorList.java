package dev.pmtool.model.device;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * Sectors as a user writes them: one size, as in {@code 4K}, or all of a region's from its start,
 * as in {@code 4x16K,64K,7x128K}.
 *
 * @param runs for one size, a single run with a count of 0
 */
public record SectorList(List<Sectors.Run> runs) {
  private static final long LARGEST_SECTOR = 1L << 30;
  private static final int MOST_RUNS = 256;
  private static final int MOST_COUNT_DIGITS = 8;

  /** So many are a slip, such as 4 for 4K, unless they are the ordinary pages of a large chip. */
  private static final long TOO_MANY_SMALL_SECTORS = 1_000_000;

  private static final long ORDINARY_PAGE = 4096;

  /**
   * Checks the runs.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public SectorList {
    runs = List.copyOf(runs);
    if (runs.isEmpty() || runs.size() > MOST_RUNS) {
      throw new IllegalArgumentException("a list of sectors has from 1 to " + MOST_RUNS + " items");
    }
    for (Sectors.Run run : runs) {
      if (run.size() < 1 || run.size() > LARGEST_SECTOR) {
        throw new IllegalArgumentException(
            "a sector of "
                + Bytes.amount(run.size())
                + " is not from 1 byte to "
                + Bytes.human(LARGEST_SECTOR));
      }
      if (run.count() < (runs.size() == 1 ? 0 : 1)
          || Long.toString(run.count()).length() > MOST_COUNT_DIGITS) {
        throw new IllegalArgumentException("no memory has a run of " + run.count() + " sectors");
      }
    }
  }

  /** Returns the list that is one size. */
  public static SectorList of(long size) {
    return new SectorList(List.of(new Sectors.Run(0, size)));
  }

  /**
   * Returns what describes a region's sectors; nothing if they are unknown, or it cuts an uneven
   * one.
   */
  public static Optional<SectorList> of(Region region) {
    Sectors sectors = region.sectors();
    long size = sectors.uniformSize();
    if (size > 0 && sectors.base() % size == 0) {
      return Optional.of(of(size));
    }
    if (sectors.isKnown() && region.inferred() && sectors.base() == region.base()) {
      return Optional.of(new SectorList(sectors.runs()));
    }
    return sectors.isKnown()
            && region.size() > 0
            && sectors.isBoundary(region.base())
            && sectors.isBoundary(region.end())
        ? Optional.of(new SectorList(sectors.within(region.base(), region.end())))
        : Optional.empty();
  }

  /**
   * Reads a list.
   *
   * @param sizes reads one size, in whatever spellings the caller's input allows
   * @throws IllegalArgumentException with a message for the user
   */
  public static SectorList parse(String text, ToLongFunction<String> sizes) {
    String[] items = text.split(",", -1);
    List<Sectors.Run> runs = new ArrayList<>();
    for (String each : items) {
      String item = each.strip();
      int digits = 0;
      while (digits < item.length() && item.charAt(digits) >= '0' && item.charAt(digits) <= '9') {
        digits++;
      }
      if (digits == 0 || item.startsWith("0") || !item.startsWith("x", digits)) {
        runs.add(new Sectors.Run(items.length == 1 ? 0 : 1, sizes.applyAsLong(item)));
      } else if (digits > MOST_COUNT_DIGITS) {
        throw new IllegalArgumentException("no memory has as many sectors as `" + item + "`");
      } else {
        long count = Long.parseLong(item.substring(0, digits));
        runs.add(new Sectors.Run(count, sizes.applyAsLong(item.substring(digits + 1))));
      }
    }
    return new SectorList(runs);
  }

  public boolean isOneSize() {
    return runs.get(0).count() == 0;
  }

  /**
   * Returns the bytes that the sectors add up to, or at most {@link Long#MAX_VALUE}; 0 for one
   * size.
   */
  public long total() {
    long total = 0;
    for (Sectors.Run run : runs) {
      total += Math.min(run.count() * run.size(), Long.MAX_VALUE - total);
    }
    return total;
  }

  /**
   * Tells whether these can be a region's sectors. An inferred region may be larger than it seems.
   */
  public boolean fits(Region region) {
    return isOneSize()
        || (total() <= Long.MAX_VALUE - region.base()
            && (region.inferred() ? total() >= region.size() : total() == region.size()));
  }

  /**
   * Returns a region's sectors.
   *
   * @param at where the list was written
   * @throws Refusal if it does not fit the region, or makes absurdly many sectors
   */
  public Sectors in(Region region, Position at) {
    if (!fits(region)) {
      throw new Refusal(
          Code.CONFLICT,
          at,
          "the sectors `"
              + this
              + "` add up to "
              + Bytes.amount(total())
              + ", but `"
              + region.name()
              + "` has "
              + Bytes.amount(region.size()));
    }
    Sectors sectors =
        isOneSize()
            ? Sectors.uniformFrom(region.sectors().base(), runs.get(0).size())
            : new Sectors(region.base(), runs);
    long count = sectors.count(region.base(), region.end());
    if (count >= TOO_MANY_SMALL_SECTORS && region.size() / count < ORDINARY_PAGE) {
      throw new Refusal(
          Diagnostic.error(
                  Code.LIMIT,
                  at,
                  "the erase size `"
                      + this
                      + "` gives `"
                      + region.name()
                      + "` "
                      + count
                      + " sectors")
              .note("the limit for sectors under 4 KiB is " + (TOO_MANY_SMALL_SECTORS - 1))
              .hint("sizes are in bytes, unless they end in K or M"));
    }
    return sectors;
  }

  /** Returns the list as {@link #parse} reads it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Sectors.Run run : runs) {
      text.append(text.isEmpty() ? "" : ",");
      if (run.count() > (runs.size() == 1 ? 0 : 1)) {
        text.append(run.count()).append('x');
      }
      text.append(run.size() % 1024 == 0 ? run.size() / 1024 + "K" : Long.toString(run.size()));
    }
    return text.toString();
  }
}
