package dev.pmtool.analysis.structure;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** Finds the partitions of one region that touch a range, without visiting the others. */
final class AddressIndex {
  /** How many partitions may share a byte. It keeps the pairs that overlap linear in number. */
  static final int MAX_NESTING = 128;

  private final List<Partition> byAddress;

  /**
   * Makes the sorted list an interval tree: the middle of each range of it is a node, with the two
   * halves below. For each node, this is the highest end address in its subtree.
   */
  private final long[] furthestEnd;

  /**
   * Indexes partitions that are sorted by address.
   *
   * @throws Refusal if too many share a byte
   */
  AddressIndex(List<Partition> byAddress) {
    this.byAddress = List.copyOf(byAddress);
    this.furthestEnd = new long[byAddress.size()];
    build(0, byAddress.size());
    PriorityQueue<Long> openEnds = new PriorityQueue<>();
    for (Partition partition : byAddress) {
      while (!openEnds.isEmpty() && openEnds.peek() <= partition.address()) {
        openEnds.poll();
      }
      openEnds.add(partition.end());
      if (openEnds.size() > MAX_NESTING) {
        throw tooDeep(partition);
      }
    }
  }

  static Refusal tooDeep(Partition partition) {
    return new Refusal(
        Code.LIMIT,
        partition.at(),
        "`" + partition.name() + "` lies in more partitions than the limit of " + MAX_NESTING);
  }

  List<Partition> all() {
    return byAddress;
  }

  /** Returns, by address, those that start before the end and end after the start. */
  List<Partition> touching(long start, long end) {
    List<Partition> found = new ArrayList<>();
    collect(0, byAddress.size(), start, end, found);
    return found;
  }

  private long build(int from, int to) {
    if (from == to) {
      return Long.MIN_VALUE;
    }
    int middle = (from + to) >>> 1;
    long below = Math.max(build(from, middle), build(middle + 1, to));
    furthestEnd[middle] = Math.max(below, byAddress.get(middle).end());
    return furthestEnd[middle];
  }

  private void collect(int from, int to, long start, long end, List<Partition> found) {
    int middle = (from + to) >>> 1;
    if (from == to || furthestEnd[middle] <= start) {
      return;
    }
    collect(from, middle, start, end, found);
    Partition partition = byAddress.get(middle);
    if (partition.address() < end) {
      if (partition.end() > start) {
        found.add(partition);
      }
      collect(middle + 1, to, start, end, found);
    }
  }
}
