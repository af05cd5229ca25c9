package dev.pmtool.analysis.check;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/** A range of addresses in a memory, with that memory's sectors, which may be unknown. */
public record Stretch(Sectors sectors, long start, long end) {
  /** Returns the bytes of one of a layout's partitions. */
  public static Stretch of(Partition partition, Layout layout) {
    return new Stretch(layout.regionOf(partition).sectors(), partition.address(), partition.end());
  }

  public long size() {
    return end - start;
  }

  /** Returns how many sectors it touches; 0 if they are unknown. */
  public long count() {
    return sectors.isKnown() ? sectors.count(start, end) : 0;
  }

  /** Returns the size of the largest sector that it touches; 0 if they are unknown. */
  public long largestSector() {
    long largest = 0;
    for (Sectors.Run run : sectors.within(start, end)) {
      largest = Math.max(largest, run.size());
    }
    return largest;
  }

  boolean isWholeSectors() {
    return sectors.isKnown() && sectors.isBoundary(start) && sectors.isBoundary(end);
  }

  boolean cutsSector() {
    return sectors.isKnown() && !isWholeSectors();
  }

  /** Returns its size for a message, with its sectors if they are known. */
  String describe() {
    List<Sectors.Run> runs = sectors.within(start, end);
    return Bytes.amount(size()) + (runs.isEmpty() ? "" : " in sectors of " + spell(runs));
  }

  static String spell(List<Sectors.Run> runs) {
    List<String> words = new ArrayList<>();
    for (Sectors.Run run : runs) {
      words.add(run.count() + " x " + Bytes.human(run.size()));
    }
    return String.join(" + ", words);
  }
}
