package dev.pmtool.model.device;

import java.util.ArrayList;
import java.util.List;

/**
 * The erase sectors of one memory: all of one size, or runs of unlike sizes as on an STM32F4.
 * Addresses are absolute. Ask nothing but {@link #isKnown} of {@link #UNKNOWN}.
 *
 * @param base where the first run starts, which may be known although the sizes are not; 0 for
 *     sectors of one size that lie at its multiples
 * @param runs from the lowest address. The first and last size go on outside them, so that a
 *     partition that leaves its memory can still be measured
 */
public record Sectors(long base, List<Run> runs) {
  /** Neighbouring sectors of one size. A count of 0 stands for as many as the memory has. */
  public record Run(long count, long size) {}

  public static final Sectors UNKNOWN = new Sectors(0, List.of());

  public Sectors {
    runs = List.copyOf(runs);
  }

  /** Returns sectors that all have one size; unknown ones for a size of 0. */
  public static Sectors uniform(long size) {
    return size == 0 ? UNKNOWN : new Sectors(0, List.of(new Run(0, size)));
  }

  /** Returns sectors of one size that count from an address, which need be no multiple of it. */
  public static Sectors uniformFrom(long start, long size) {
    if (size == 0) {
      return new Sectors(start, List.of());
    }
    return start % size == 0 ? uniform(size) : new Sectors(start, List.of(new Run(1, size)));
  }

  /**
   * Returns the same sectors in a memory whose addresses are all higher by some bytes, or lower.
   */
  Sectors movedBy(long bytes) {
    boolean atMultiples = base == 0 && (!isKnown() || runs.get(0).count() == 0);
    return atMultiples ? this : new Sectors(base + bytes, runs);
  }

  public boolean isKnown() {
    return !runs.isEmpty();
  }

  /** Returns the size of every sector, or 0 if they differ or are unknown. */
  public long uniformSize() {
    long size = isKnown() ? runs.get(0).size() : 0;
    for (Run run : runs) {
      if (run.size() != size) {
        return 0;
      }
    }
    return size;
  }

  /** Returns the size of the largest sector, or 0 if they are unknown. */
  public long largestSize() {
    long largest = 0;
    for (Run run : runs) {
      largest = Math.max(largest, run.size());
    }
    return largest;
  }

  /** Returns the number of the sector that holds an address, counted from the base. */
  public long indexOf(long address) {
    long index = 0;
    long offset = address - base;
    int run = 0;
    for (; run < runs.size() - 1 && offset / runs.get(run).size() >= runs.get(run).count(); run++) {
      index += runs.get(run).count();
      offset -= runs.get(run).count() * runs.get(run).size();
    }
    return index + Math.floorDiv(offset, runs.get(run).size());
  }

  /** Returns the address at which the sector of a number starts. */
  public long startOf(long index) {
    long address = base;
    long left = index;
    int run = 0;
    for (; run < runs.size() - 1 && left >= runs.get(run).count(); run++) {
      address += runs.get(run).count() * runs.get(run).size();
      left -= runs.get(run).count();
    }
    return address + left * runs.get(run).size();
  }

  /** Returns the nearest sector boundary at or below an address. */
  public long floor(long address) {
    return startOf(indexOf(address));
  }

  /** Returns the nearest sector boundary at or above an address. */
  public long ceiling(long address) {
    return startOf(indexOf(address - 1) + 1);
  }

  public boolean isBoundary(long address) {
    return floor(address) == address;
  }

  /** Returns the size of the sector that holds an address. */
  public long sizeAt(long address) {
    long index = indexOf(address);
    return startOf(index + 1) - startOf(index);
  }

  /** Returns how many sectors a range touches; its end is not part of it. */
  public long count(long start, long end) {
    return start < end ? indexOf(end - 1) - indexOf(start) + 1 : 0;
  }

  /** Returns the sectors that a range touches, with neighbours of one size as one run. */
  public List<Run> within(long start, long end) {
    List<Run> found = new ArrayList<>();
    long from = start;
    long runEnd = base;
    for (int i = 0; i < runs.size() && from < end; i++) {
      Run run = runs.get(i);
      runEnd += run.count() * run.size();
      boolean last = i == runs.size() - 1;
      if (last || (from < runEnd && runs.get(i + 1).size() != run.size())) {
        long to = last ? end : Math.min(end, runEnd);
        found.add(new Run(count(from, to), run.size()));
        from = to;
      }
    }
    return found;
  }
}
