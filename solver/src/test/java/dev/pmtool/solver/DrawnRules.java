package dev.pmtool.solver;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Draws rules that use every key, for a flash with a dynamic partition and for a packed region.
 * Layouts on file depend on what each seed draws, so never change that.
 */
final class DrawnRules {
  private static final String PACKED = "ext";

  private final Random random;
  private final Sketch sketch = new Sketch();
  private final List<String> groups = new ArrayList<>();

  private DrawnRules(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
  }

  /** A negative seed draws only a packed region, and a crowded one. */
  static Sketch of(long seed) {
    DrawnRules rules = new DrawnRules(seed);
    if (seed < 0) {
      rules.drawCrowdedRegion();
      return rules.sketch;
    }
    rules.drawFlash();
    if (seed % 2 == 0) {
      rules.drawPackedRegion();
    }
    return rules.sketch;
  }

  /** Reads the rules off a hidden order, so that most can be met. */
  private void drawFlash() {
    List<String> order = names("abcdefgh".substring(0, 1 + random.nextInt(8)));
    order.add(random.nextInt(order.size() + 1), Partition.APP);
    long base = oneIn(3) ? 100 : 0;
    long size = 10L * order.size() + 20 + random.nextInt(oneIn(2) ? 30 : 200);
    sketch.region(Region.FLASH, base, size, Strategy.COMPLEX, null);
    List<String> statics = drawStatics(Region.FLASH, base, size, "S");
    if (!statics.isEmpty() && oneIn(3)) {
      sketch.frozen(Partition.APP, Region.FLASH, base + random.nextInt((int) size), 1);
    }
    List<int[]> windows = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      int first = random.nextInt(order.size());
      windows.add(new int[] {first, Math.min(order.size(), first + 1 + random.nextInt(4))});
      groups.add("G" + groups.size());
    }
    List<String> defined = new ArrayList<>(order);
    Collections.shuffle(defined, random);
    List<List<String>> spans = new ArrayList<>();
    windows.forEach(window -> spans.add(new ArrayList<>(order.subList(window[0], window[1]))));
    for (String name : defined) {
      if (!name.equals(Partition.APP)) {
        Sketch.Entry entry = drawSize(name, order);
        drawPlacement(entry, order, order.indexOf(name), windows, statics);
        if (!spans.isEmpty() && oneIn(4) && spans.get(0).remove(name)) {
          entry.inside("absent", groups.get(0));
        }
      }
    }
    for (int i = 0; i < spans.size(); i++) {
      List<String> span = spans.get(i);
      if (i > 0
          && windows.get(i)[0] <= windows.get(0)[0]
          && windows.get(0)[1] <= windows.get(i)[1]) {
        span.removeAll(order.subList(windows.get(0)[0], windows.get(0)[1]));
        span.add(groups.get(0));
      }
      Collections.shuffle(span, random);
      Sketch.Entry group = sketch.part(groups.get(i)).span(span.toArray(String[]::new));
      if (oneIn(10)) {
        group.subPartitions("x", "y");
      }
    }
  }

  private Sketch.Entry drawSize(String name, List<String> order) {
    if (oneIn(8)) {
      String source = groups.isEmpty() || oneIn(2) ? pick(order) : pick(groups);
      return sketch.part(name, 4).shareSize("absent", source.equals(name) ? "gone" : source);
    }
    return sketch.part(name, oneIn(25) ? 0 : 1 + random.nextInt(16));
  }

  private void drawPlacement(
      Sketch.Entry entry, List<String> order, int rank, List<int[]> windows, List<String> statics) {
    int group = windows.isEmpty() || !oneIn(3) ? -1 : random.nextInt(windows.size());
    boolean below = rank < order.indexOf(Partition.APP);
    int other = oneIn(3) ? random.nextInt(order.size()) : below ? rank + 1 : rank - 1;
    if (!statics.isEmpty() && oneIn(8)) {
      if (oneIn(2)) {
        entry.before(pick(statics));
      } else {
        entry.after(pick(statics));
      }
    } else if (group >= 0 && rank < windows.get(group)[0]) {
      entry.before(groups.get(group));
    } else if (group >= 0 && rank >= windows.get(group)[1]) {
      entry.after(groups.get(group));
    } else if (other == rank || oneIn(3)) {
      if (below) {
        entry.after("start");
      } else {
        entry.before("end");
      }
    } else if (other > rank) {
      entry.before("absent", order.get(other), "end");
    } else {
      entry.after("absent|" + order.get(other), "start");
    }
    if (oneIn(3)) {
      entry.align(pick(List.of(Placement.Edge.values())), pick(List.of(2, 4, 6, 8, 16)));
    }
  }

  private void drawPackedRegion() {
    List<String> names = names("pqrstu".substring(0, 1 + random.nextInt(6)));
    long base = oneIn(2) ? 1000 : 0;
    int size = 6 * names.size() + 10 + random.nextInt(30);
    sketch.region(
        PACKED, base, size, oneIn(2) ? Strategy.START_TO_END : Strategy.END_TO_START, null);
    if (drawStatics(PACKED, base, size, "T").isEmpty() && oneIn(5)) {
      sketch.frozen(PACKED, PACKED, base, size);
    }
    for (String name : names) {
      Sketch.Entry entry = sketch.part(name, 1 + random.nextInt(9)).in(PACKED);
      if (oneIn(4)) {
        entry.at(base + random.nextInt(size - 4));
      } else if (oneIn(30)) {
        entry.shareSize(groups.isEmpty() ? Partition.APP : pick(groups));
      }
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      Collections.shuffle(names, random);
      List<String> span = names.subList(0, Math.min(names.size(), 2 + random.nextInt(2)));
      sketch.part("H" + i).in(PACKED).span(span.toArray(String[]::new));
    }
  }

  /** Cuts a region into pieces, each of them free, static, pinned or left to the solver. */
  private void drawCrowdedRegion() {
    sketch.region(Region.FLASH, 0, 1, Strategy.COMPLEX, null);
    List<String> members = new ArrayList<>();
    long end = 0;
    for (String name : names("pqrstuvw".substring(0, 3 + random.nextInt(6)))) {
      long size = 1 + random.nextInt(4);
      switch (random.nextInt(12)) {
        case 0 -> sketch.frozen(pick(List.of("T" + name, "EMPTY_" + end)), PACKED, end, size);
        case 1 -> sketch.frozen("T" + name, PACKED, end + 1, 0);
        case 2 -> {}
        case 3, 4, 5, 6 -> {
          sketch.part(name, size).in(PACKED).at(end);
          members.add(name);
        }
        default -> {
          sketch.part(name, size).in(PACKED);
          members.add(name);
        }
      }
      end += size;
    }
    sketch.region(PACKED, 0, end, oneIn(2) ? Strategy.START_TO_END : Strategy.END_TO_START, null);
    for (int i = members.size() < 2 ? 0 : random.nextInt(3); i > 0; i--) {
      int first = random.nextInt(members.size() - 1);
      List<String> span = members.subList(first, Math.min(members.size(), first + 2 + i % 2));
      sketch.part("H" + i).in(PACKED).span(span.toArray(String[]::new));
    }
  }

  /** Pins partitions at the region's start, inside it and at its end, or none at all. */
  private List<String> drawStatics(String region, long base, long size, String prefix) {
    List<String> names = new ArrayList<>();
    if (oneIn(3)) {
      long[] offsets = {0, oneIn(2) ? 7 : size - 10, size - 3};
      for (int i = 0; i < offsets.length; i++) {
        if (oneIn(2)) {
          names.add(prefix + i);
          sketch.frozen(prefix + i, region, base + offsets[i], 3);
        }
      }
    }
    return names;
  }

  private List<String> names(String letters) {
    List<String> names = new ArrayList<>(List.of(letters.split("")));
    Collections.shuffle(names, random);
    return names;
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
