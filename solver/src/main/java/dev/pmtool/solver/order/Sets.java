package dev.pmtool.solver.order;

import java.util.BitSet;

/** Set algebra that leaves its arguments alone. */
final class Sets {
  private Sets() {}

  static BitSet minus(BitSet a, BitSet b) {
    BitSet rest = (BitSet) a.clone();
    rest.andNot(b);
    return rest;
  }

  static BitSet common(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  static boolean contains(BitSet outer, BitSet inner) {
    for (int i = inner.nextSetBit(0); i >= 0; i = inner.nextSetBit(i + 1)) {
      if (!outer.get(i)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the sets have members in common, and each has some of its own. */
  static boolean overlap(BitSet a, BitSet b) {
    return a.intersects(b) && !contains(a, b) && !contains(b, a);
  }
}
