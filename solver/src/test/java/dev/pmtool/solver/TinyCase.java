package dev.pmtool.solver;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random rules for a few partitions in a few bytes, and a judge of them that tries everything. */
final class TinyCase {
  private static final int[] STEPS = {2, 3, 4, 4, 6, 8};

  /** Partition 0 is {@code app}. An anchor of -1 is the edge; a source of -1 is none. */
  private record Part(
      int size, int source, Boolean before, int anchor, int start, int end, int next) {}

  private final int base;
  private final int room;
  private final List<Part> parts = new ArrayList<>();
  private final List<List<Integer>> groups = new ArrayList<>();

  TinyCase(Random random) {
    int count = 2 + random.nextInt(5);
    base = random.nextInt(3) == 0 ? random.nextInt(8) : 0;
    room = count * 2 + random.nextInt(count * 5);
    for (int i = 0; i < count; i++) {
      int edge = random.nextInt(5);
      int anchor = random.nextInt(count + 2);
      parts.add(
          new Part(
              1 + random.nextInt(5),
              i > 0 && random.nextInt(5) == 0 ? random.nextInt(i) : -1,
              i == 0 && random.nextInt(4) > 0 ? null : random.nextBoolean(),
              anchor >= count || anchor == i ? -1 : anchor,
              edge < 2 ? step(random) : 1,
              edge == 2 ? step(random) : 1,
              random.nextInt(5) == 0 ? step(random) : 1));
    }
    for (int group = random.nextInt(4); group > 0; group--) {
      groups.add(random.ints(2 + random.nextInt(3), 0, count).distinct().boxed().toList());
    }
  }

  Sketch sketch() {
    Sketch sketch = new Sketch().region(Region.FLASH, base, room, Strategy.COMPLEX, null);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Sketch.Entry entry =
          i == 0 || part.source >= 0 ? sketch.part(name(i)) : sketch.part(name(i), part.size);
      if (part.source >= 0) {
        entry.shareSize(name(part.source));
      }
      if (Boolean.TRUE.equals(part.before)) {
        entry.before(part.anchor < 0 ? "end" : name(part.anchor));
      } else if (part.before != null) {
        entry.after(part.anchor < 0 ? "start" : name(part.anchor));
      }
      entry
          .align(Placement.Edge.START, part.start)
          .align(Placement.Edge.END, part.end)
          .align(Placement.Edge.NEXT, part.next);
    }
    for (int i = 0; i < groups.size(); i++) {
      sketch
          .part("group" + i)
          .span(groups.get(i).stream().map(TinyCase::name).toArray(String[]::new));
    }
    return sketch;
  }

  /** Tries every order with every size of {@code app}, given some bytes of extra room. */
  boolean hasLayout(int extra) {
    return anyOrder(new ArrayList<>(), extra);
  }

  private boolean anyOrder(List<Integer> order, int extra) {
    if (order.size() == parts.size()) {
      return isOrdered(order)
          && IntStream.rangeClosed(1, room + extra).anyMatch(app -> fits(order, app, extra));
    }
    for (int part = 0; part < parts.size(); part++) {
      if (!order.contains(part)) {
        order.add(part);
        if (anyOrder(order, extra)) {
          return true;
        }
        order.remove(order.size() - 1);
      }
    }
    return false;
  }

  private boolean isOrdered(List<Integer> order) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.before != null
          && part.anchor >= 0
          && part.before != order.indexOf(i) < order.indexOf(part.anchor)) {
        return false;
      }
    }
    return groups.stream()
        .map(group -> group.stream().map(order::indexOf).sorted().toList())
        .allMatch(ranks -> ranks.get(ranks.size() - 1) - ranks.get(0) == ranks.size() - 1);
  }

  private boolean fits(List<Integer> order, int app, int extra) {
    int limit = base + room + extra;
    int address = base;
    for (int rank = 0; rank < order.size(); rank++) {
      int size = size(order.get(rank), app);
      while (address <= limit && !isAligned(order, rank, address, size)) {
        address++;
      }
      address += size;
    }
    return address <= limit;
  }

  private boolean isAligned(List<Integer> order, int rank, int address, int size) {
    Part part = parts.get(order.get(rank));
    if (rank == 0) {
      return address % part.start == 0;
    }
    Part below = parts.get(order.get(rank - 1));
    return address % part.start == 0
        && (address + size) % part.end == 0
        && address % below.next == 0
        && (rank > 1 || address % below.end == 0);
  }

  private int size(int index, int app) {
    Part part = parts.get(index);
    if (index == 0) {
      return app;
    }
    return part.source < 0 ? part.size : size(part.source, app);
  }

  private static int step(Random random) {
    return STEPS[random.nextInt(STEPS.length)];
  }

  private static String name(int index) {
    return index == 0 ? Partition.APP : "p" + index;
  }

  @Override
  public String toString() {
    return base + "+" + room + " " + parts + " " + groups;
  }
}
