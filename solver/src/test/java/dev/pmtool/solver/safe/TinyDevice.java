package dev.pmtool.solver.safe;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.Sketch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random product on a flash of a few uneven sectors, and its best layout by trying them all. The
 * trial shares no code with the solver or the checks. Addresses count in units of 8 KiB.
 */
final class TinyDevice {
  private static final int UNIT = 0x2000;
  private static final String EXTERNAL = Region.EXTERNAL_FLASH;
  private static final int BOOT = 0;
  private static final int PRIMARY = 1;
  private static final int SECONDARY = 2;

  /** A partition. Its size is 0 for a slot; its anchor is another's index, or -1. */
  private record Part(String name, int memory, int size, Align align, int anchor, boolean before) {}

  private record Align(Placement.Edge edge, int step) {
    static final Align NONE = new Align(Placement.Edge.START, 1);

    static Align draw(Random random, Placement.Edge... edges) {
      return random.nextInt(4) == 0
          ? new Align(edges[random.nextInt(edges.length)], 4 << random.nextInt(2))
          : NONE;
    }

    int of(Placement.Edge asked) {
      return edge == asked ? step : 1;
    }
  }

  private final List<List<Integer>> edges = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final SwapMode mode;
  private final int maxSectors;
  private final int reservedAt;
  private final int protectBlock;
  private final boolean grouped;
  private final boolean nvs;

  /** The index of the partition whose size {@code calibration} shares, or -1. */
  private final int sizeSource;

  private final int[] starts = new int[9];
  private final int[] ends = new int[9];

  TinyDevice(Random random) {
    boolean external = random.nextInt(4) == 0;
    edges.add(sectors(random, 7 + random.nextInt(7)));
    edges.add(sectors(random, 3 + random.nextInt(4)));
    mode =
        Arrays.asList(
                null,
                SwapMode.MOVE,
                SwapMode.OFFSET,
                SwapMode.SCRATCH,
                SwapMode.OVERWRITE,
                SwapMode.XIP,
                SwapMode.LOADER)
            .get(random.nextInt(7));
    maxSectors = random.nextInt(5) == 0 ? 3 + random.nextInt(2) : 0;
    reservedAt = random.nextInt(3) == 0 ? 2 + random.nextInt(sizeOf(0) - 2) : -1;
    protectBlock = reservedAt < 0 && random.nextInt(4) == 0 ? 8 : 1;
    parts.add(new Part("mcuboot", 0, 1 + random.nextInt(3), Align.NONE, PRIMARY, true));
    parts.add(
        new Part("mcuboot_primary", 0, 0, Align.draw(random, Placement.Edge.START), -1, false));
    parts.add(
        new Part(
            "mcuboot_secondary",
            external ? 1 : 0,
            0,
            Align.draw(random, Placement.Edge.values()),
            external || random.nextInt(4) == 0 ? -1 : PRIMARY,
            false));
    if (mode == SwapMode.SCRATCH) {
      parts.add(new Part("mcuboot_scratch", 0, 1, Align.NONE, -1, false));
    }
    for (String name : List.of("provision", "log", "nvs_storage", "calibration")) {
      if (random.nextInt(5) < 2) {
        int memory = external && random.nextBoolean() && !name.equals("provision") ? 1 : 0;
        int anchor = random.nextInt(3) == 0 ? 1 + random.nextInt(parts.size() - 1) : -1;
        boolean here = anchor >= 0 && parts.get(anchor).memory() == memory;
        parts.add(
            new Part(
                name,
                memory,
                1 + random.nextInt(3),
                Align.draw(random, Placement.Edge.values()),
                here ? anchor : -1,
                random.nextBoolean()));
      }
    }
    int last = parts.size() - 1;
    grouped =
        last > 3
            && parts.get(last).memory() == parts.get(last - 1).memory()
            && random.nextBoolean();
    sizeSource =
        parts.get(last).name().equals("calibration") && random.nextBoolean()
            ? random.nextInt(last)
            : -1;
    nvs = random.nextBoolean();
  }

  private static List<Integer> sectors(Random random, int count) {
    List<Integer> edges = new ArrayList<>(List.of(0));
    int size = 2 << random.nextInt(2);
    boolean even = random.nextInt(3) == 0;
    for (int i = 0; i < count; i++) {
      size = !even && random.nextInt(5) == 0 ? 2 << random.nextInt(3) : size;
      edges.add(edges.get(i) + size);
    }
    return edges;
  }

  private int sizeOf(int memory) {
    return Collections.max(edges.get(memory));
  }

  Sketch sketch() {
    Sketch sketch =
        Sketch.flash((long) sizeOf(0) * UNIT)
            .region(EXTERNAL, 0, (long) sizeOf(1) * UNIT, Strategy.START_TO_END, null)
            .boot(new Boot(mode, false, maxSectors, false))
            .settingsOnNvs(nvs)
            .safely();
    for (int memory = 0; memory < 2; memory++) {
      List<Sectors.Run> runs =
          sectorsOf(memory, 0, sizeOf(memory)).stream()
              .map(size -> new Sectors.Run(1, (long) size * UNIT))
              .toList();
      sketch.memory(
          memory == 0 ? Region.FLASH : EXTERNAL, known -> known.withSectors(new Sectors(0, runs)));
    }
    if (reservedAt >= 0) {
      ReservedArea area =
          new ReservedArea("factory", (long) reservedAt * UNIT, UNIT, false, Position.COMMAND_LINE);
      sketch.memory(Region.FLASH, known -> known.withReserved(List.of(area)));
    }
    if (protectBlock > 1) {
      sketch.memory(Region.FLASH, known -> known.withProtectBlock((long) protectBlock * UNIT));
    }
    for (Part part : parts) {
      Sketch.Entry entry;
      if (part.name().equals("mcuboot_primary")) {
        sketch.part(part.name()).span("mcuboot_pad", "app");
        entry = sketch.part("mcuboot_pad", 0x200).before("app");
      } else {
        int source = part.size() == 0 ? PRIMARY : sourceOf(part);
        entry =
            source >= 0
                ? sketch.part(part.name()).shareSize(parts.get(source).name())
                : sketch.part(part.name(), (long) part.size() * UNIT);
        entry.in(part.memory() == 0 ? Region.FLASH : EXTERNAL);
        String anchor = part.anchor() < 0 ? "end" : parts.get(part.anchor()).name();
        if (part.before() || part.anchor() < 0) {
          entry.before(anchor);
        } else {
          entry.after(anchor);
        }
      }
      int step = part.align().step();
      entry.align(part.align().edge(), step == 1 ? 1 : (long) step * UNIT);
    }
    if (grouped) {
      Part last = parts.get(parts.size() - 1);
      sketch
          .part("group")
          .in(last.memory() == 0 ? Region.FLASH : EXTERNAL)
          .span(parts.get(parts.size() - 2).name(), last.name());
    }
    return sketch;
  }

  /** Returns the index of the partition whose size one must at least have, or -1. */
  private int sourceOf(Part part) {
    if (part.name().equals("mcuboot_secondary")) {
      // A loader is no partner in an update, so its `share_size` is like any other.
      return mode == SwapMode.LOADER ? PRIMARY : -1;
    }
    return part.name().equals("calibration") ? sizeSource : -1;
  }

  /** Returns the most room in bytes that any layout has; -1 if there is no layout. */
  long mostRoom() {
    int most = mostRoom(BOOT, -1);
    return most < 0 ? -1 : (long) most * UNIT;
  }

  /** Returns the room of a layout if the trial accepts it, and else -1. */
  long roomOf(Layout layout) {
    for (int i = 0; i < parts.size(); i++) {
      Partition partition = layout.partition(parts.get(i).name()).orElseThrow();
      starts[i] = (int) (partition.address() / UNIT);
      ends[i] = (int) (partition.end() / UNIT);
      if (partition.address() % UNIT != 0 || partition.size() % UNIT != 0 || !isAllowed(i)) {
        return -1;
      }
    }
    return keepsTheRules() ? (long) room() * UNIT : -1;
  }

  private int mostRoom(int index, int toBeat) {
    if (index == parts.size()) {
      return keepsTheRules() ? room() : toBeat;
    }
    int best = toBeat;
    int size = sizeOf(parts.get(index).memory());
    for (int start = 0; start < size; start++) {
      for (int end = start + 1; end <= size; end++) {
        starts[index] = start;
        ends[index] = end;
        if (isAllowed(index) && (index < SECONDARY || room() > best)) {
          best = mostRoom(index + 1, best);
        }
      }
    }
    return best;
  }

  private boolean isAllowed(int index) {
    Part part = parts.get(index);
    int start = starts[index];
    int end = ends[index];
    if (start % part.align().of(Placement.Edge.START) != 0
        || (index == BOOT && start != 0)
        || (part.memory() == 0 && start <= reservedAt && reservedAt < end)) {
      return false;
    }
    for (int other = 0; other < index; other++) {
      if (parts.get(other).memory() == part.memory()
          && start < ends[other]
          && starts[other] < end) {
        return false;
      }
    }
    if (part.name().equals("provision")) {
      return end - start == part.size();
    }
    if (!edges.get(part.memory()).contains(start) || !edges.get(part.memory()).contains(end)) {
      return false;
    }
    List<Integer> sectors = sectorsOf(part.memory(), start, end);
    if (nvs && part.name().equals("nvs_storage") && Collections.max(sectors) * UNIT > 0xffff) {
      return false;
    }
    return (part.size() == 0 && sourceOf(part) < 0)
        || (isEnough(part, sectors) && !isEnough(part, sectors.subList(0, sectors.size() - 1)));
  }

  private boolean isEnough(Part part, List<Integer> sectors) {
    int size = sectors.stream().mapToInt(Integer::intValue).sum();
    if (part.name().equals("mcuboot_scratch")) {
      return size >= Math.max(Collections.max(slot(PRIMARY)), Collections.max(slot(SECONDARY)));
    }
    int source = sourceOf(part);
    return size >= (source < 0 ? part.size() : ends[source] - starts[source])
        && (!part.name().equals("nvs_storage")
            || (sectors.size() > 1 && new HashSet<>(sectors).size() == 1));
  }

  private boolean keepsTheRules() {
    for (int i = 0; i < parts.size(); i++) {
      int anchor = parts.get(i).anchor();
      if ((anchor >= 0 && parts.get(i).before() != starts[i] < starts[anchor])
          || !alignsItsEndAndTheNext(i)) {
        return false;
      }
    }
    int last = parts.size() - 1;
    int low = Math.min(starts[last], starts[last - 1]);
    int high = Math.max(starts[last], starts[last - 1]);
    for (int i = 0; grouped && i < last - 1; i++) {
      if (parts.get(i).memory() == parts.get(last).memory()
          && low < starts[i]
          && starts[i] < high) {
        return false;
      }
    }
    return !(grouped && parts.get(last).memory() == 0 && low < reservedAt && reservedAt < high);
  }

  /** The lowest partition's {@code end} holds for the next one's start, as MCUboot's lock does. */
  private boolean alignsItsEndAndTheNext(int index) {
    boolean lowest = true;
    int next = -1;
    for (int other = 0; other < parts.size(); other++) {
      if (parts.get(other).memory() == parts.get(index).memory()) {
        lowest &= starts[other] >= starts[index];
        if (starts[other] > starts[index] && (next < 0 || starts[other] < next)) {
          next = starts[other];
        }
      }
    }
    Align align = parts.get(index).align();
    int endStep = align.of(Placement.Edge.END);
    int nextStep = index == BOOT ? protectBlock : align.of(Placement.Edge.NEXT);
    return (lowest || ends[index] % endStep == 0)
        && (next < 0 || next % (lowest ? nextStep * endStep : nextStep) == 0);
  }

  /** Returns the room in the slots; -1 if the mode refuses them. The trailer takes one sector. */
  private int room() {
    List<Integer> primary = slot(PRIMARY);
    List<Integer> secondary = slot(SECONDARY);
    int p = ends[PRIMARY] - starts[PRIMARY];
    int s = ends[SECONDARY] - starts[SECONDARY];
    if (mode == SwapMode.XIP) {
      return Math.min(p, s);
    }
    if (mode == SwapMode.LOADER) {
      return p;
    }
    if (maxSectors > 0 && Math.max(primary.size(), secondary.size()) > maxSectors) {
      return -1;
    }
    if (mode == SwapMode.SCRATCH || mode == SwapMode.OVERWRITE) {
      return p == s && linesUp(primary, secondary) ? p : -1;
    }
    int u = primary.get(0);
    boolean alike = Stream.concat(primary.stream(), secondary.stream()).allMatch(size -> size == u);
    boolean fits =
        p == s || (mode == SwapMode.MOVE && p == s + u) || (mode == SwapMode.OFFSET && s == p + u);
    int room = mode == SwapMode.OFFSET ? Math.min(p, s - u) : Math.min(p - u, s);
    return alike && fits && room > u ? room : -1;
  }

  /** Tells whether each larger sector is exactly filled by smaller ones of the other slot. */
  private static boolean linesUp(List<Integer> first, List<Integer> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() && second.isEmpty();
    }
    if (first.get(0) < second.get(0)) {
      return linesUp(second, first);
    }
    int count = 0;
    int filled = 0;
    while (filled < first.get(0) && count < second.size()) {
      filled += second.get(count++);
    }
    return filled == first.get(0)
        && linesUp(first.subList(1, first.size()), second.subList(count, second.size()));
  }

  private List<Integer> slot(int index) {
    return sectorsOf(parts.get(index).memory(), starts[index], ends[index]);
  }

  private List<Integer> sectorsOf(int memory, int start, int end) {
    List<Integer> all = edges.get(memory);
    return IntStream.range(all.indexOf(start), all.indexOf(end))
        .mapToObj(i -> all.get(i + 1) - all.get(i))
        .toList();
  }

  @Override
  public String toString() {
    return edges
        + " "
        + mode
        + " max "
        + maxSectors
        + " reserved "
        + reservedAt
        + " protect "
        + protectBlock
        + " source "
        + sizeSource
        + " grouped "
        + grouped
        + " nvs "
        + nvs
        + " "
        + parts;
  }
}
