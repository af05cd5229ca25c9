package dev.pmtool.solver.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order that partly overlapping containers force on their members. With the spans [a, b] and
 * [b, c], it is a, b, c or the reverse. Each link of the chain holds the partitions that are in
 * exactly the same containers.
 */
final class Chain {
  private final List<BitSet> links = new ArrayList<>();
  private final BitSet members = new BitSet();

  private Chain(BitSet first) {
    links.add(first);
    members.or(first);
  }

  /**
   * Returns the chain of the first group and of all that overlap it, directly or through others;
   * null if no sequence keeps each of them together. The groups used are removed from the list.
   */
  static @Nullable Chain take(List<BitSet> groups) {
    Deque<BitSet> frontier = new ArrayDeque<>(List.of(groups.remove(0)));
    Chain chain = new Chain(frontier.getFirst());
    while (!frontier.isEmpty()) {
      BitSet known = frontier.removeFirst();
      for (Iterator<BitSet> rest = groups.iterator(); rest.hasNext(); ) {
        BitSet group = rest.next();
        if (Sets.overlap(known, group)) {
          if (!chain.add(group)) {
            return null;
          }
          frontier.add(group);
          rest.remove();
        }
      }
    }
    return chain;
  }

  List<BitSet> links() {
    return links;
  }

  BitSet members() {
    return members;
  }

  private boolean add(BitSet group) {
    BitSet fresh = Sets.minus(group, members);
    if (!fresh.isEmpty()) {
      // New leaves can only go on an end. Turn the chain so that it is the last.
      if (!reachesLastLink(group)) {
        Collections.reverse(links);
      }
      links.add(fresh);
      members.or(fresh);
    }
    int first = firstLink(group);
    int last = links.size() - 1;
    while (!links.get(last).intersects(group)) {
      last--;
    }
    for (int link = first + 1; link < last; link++) {
      if (!Sets.contains(group, links.get(link))) {
        return false;
      }
    }
    split(last, Sets.common(links.get(last), group));
    split(first, Sets.minus(links.get(first), group));
    return true;
  }

  private boolean reachesLastLink(BitSet group) {
    int last = links.size() - 1;
    return firstLink(group) == last || Sets.contains(group, links.get(last));
  }

  private int firstLink(BitSet group) {
    int first = 0;
    while (!links.get(first).intersects(group)) {
      first++;
    }
    return first;
  }

  /** Cuts a link into a head and the rest, unless one of them would be empty. */
  private void split(int link, BitSet head) {
    BitSet tail = Sets.minus(links.get(link), head);
    if (!head.isEmpty() && !tail.isEmpty()) {
      links.set(link, tail);
      links.add(link, head);
    }
  }
}
