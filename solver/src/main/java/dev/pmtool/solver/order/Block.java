package dev.pmtool.solver.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of partitions that must be neighbours. Blocks nest into a PQ-tree, which stands for every
 * order that keeps each container together.
 *
 * <p>A block's children may come in any order, unless they form a {@link Chain}, which can only be
 * reversed. A {@code before} or {@code after} constrains only the smallest block that holds both of
 * its partitions. So each block can be ordered alone, and no search is needed to tell which
 * partitions may come next.
 */
final class Block {
  private final BitSet members;
  private final List<Block> children;
  private final boolean chained;

  /** The members of siblings that must lie below this block. */
  private final BitSet below = new BitSet();

  private Block(BitSet members, List<Block> children, boolean chained) {
    this.members = members;
    this.children = children;
    this.chained = chained;
  }

  /** Returns the tree of some items; null if no order keeps every group within them together. */
  static @Nullable Block of(BitSet items, List<BitSet> groups) {
    if (items.cardinality() == 1) {
      return new Block(items, List.of(), false);
    }
    List<BitSet> inner = new ArrayList<>();
    for (BitSet group : groups) {
      if (Sets.contains(items, group) && !group.equals(items)) {
        inner.add(group);
      }
    }
    List<Block> children = new ArrayList<>();
    BitSet loose = (BitSet) items.clone();
    while (!inner.isEmpty()) {
      Block child = takeOutermost(inner);
      if (child == null) {
        return null;
      }
      children.add(child);
      loose.andNot(child.members);
    }
    for (int item = loose.nextSetBit(0); item >= 0; item = loose.nextSetBit(item + 1)) {
      children.add(new Block(Ranks.setOf(new int[] {item}), List.of(), false));
    }
    return new Block(items, children, false);
  }

  /** Builds the block around the largest group, and removes the groups within it from the list. */
  private static @Nullable Block takeOutermost(List<BitSet> groups) {
    int largest = 0;
    for (int i = 1; i < groups.size(); i++) {
      largest = groups.get(i).cardinality() > groups.get(largest).cardinality() ? i : largest;
    }
    Collections.swap(groups, 0, largest);
    Chain chain = Chain.take(groups);
    if (chain == null) {
      return null;
    }
    List<Block> links = new ArrayList<>();
    for (BitSet link : chain.links()) {
      Block child = of(link, groups);
      if (child == null) {
        return null;
      }
      links.add(child);
    }
    for (int i = groups.size() - 1; i >= 0; i--) {
      if (groups.get(i).intersects(chain.members())) {
        groups.remove(i);
      }
    }
    return links.size() == 1 ? links.get(0) : new Block(chain.members(), links, true);
  }

  /** Records that one item lies below another. */
  void require(int lower, int upper) {
    for (Block child : children) {
      if (child.members.get(upper)) {
        if (child.members.get(lower) && lower != upper) {
          child.require(lower, upper);
        } else {
          child.below.set(lower);
        }
        return;
      }
    }
    below.set(lower);
  }

  /** Tells whether some order of this block's members meets all that has been required. */
  boolean isOrderable() {
    for (Block child : children) {
      if (!child.isOrderable()) {
        return false;
      }
    }
    if (chained) {
      return runs(true) || runs(false);
    }
    BitSet placed = new BitSet();
    int before = -1;
    while (placed.cardinality() > before) {
      before = placed.cardinality();
      for (Block child : children) {
        if (Sets.contains(placed, child.below)) {
          placed.or(child.members);
        }
      }
    }
    return children.isEmpty() ? !below.intersects(members) : placed.equals(members);
  }

  /** Adds to the candidates each member of this block that may directly follow those placed. */
  void addCandidates(BitSet placed, BitSet candidates) {
    if (children.isEmpty()) {
      candidates.or(members);
      return;
    }
    for (Block child : children) {
      if (child.members.intersects(placed) && !Sets.contains(placed, child.members)) {
        child.addCandidates(placed, candidates);
        return;
      }
    }
    for (int i = 0; i < children.size(); i++) {
      if (!children.get(i).members.intersects(placed) && mayBegin(i, placed)) {
        children.get(i).addCandidates(placed, candidates);
      }
    }
  }

  private boolean mayBegin(int child, BitSet placed) {
    if (!chained) {
      return Sets.contains(placed, children.get(child).below);
    }
    int last = children.size() - 1;
    if (!members.intersects(placed)) {
      return (child == 0 && runs(true)) || (child == last && runs(false));
    }
    return (child > 0 && children.get(child - 1).members.intersects(placed))
        || (child < last && children.get(child + 1).members.intersects(placed));
  }

  /** Tells whether the anchors allow this block's chain forward, or else in reverse. */
  private boolean runs(boolean forward) {
    BitSet placed = new BitSet();
    for (int i = 0; i < children.size(); i++) {
      Block child = children.get(forward ? i : children.size() - 1 - i);
      if (!Sets.contains(placed, child.below)) {
        return false;
      }
      placed.or(child.members);
    }
    return true;
  }
}
