package dev.pmtool.analysis.check;

import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one of MCUboot's images, and the settings by which they are judged.
 *
 * @param secondary null for a slot that has no partner
 * @param mode the stated one, or else the assumed
 * @param writeSize the known one, or else the assumed
 * @param recordedSectors how many sectors the trailer records
 */
public record SlotPair(
    Partition primary,
    @Nullable Partition secondary,
    SwapMode mode,
    boolean modeStated,
    long writeSize,
    long recordedSectors) {

  /**
   * Returns a layout's pairs. Where nothing says otherwise it assumes writes of 4 bytes, and the
   * mode {@code move}; or {@code offset} if only that fits, {@code overwrite} where {@code move}
   * does not build, and {@code single} for a slot that is alone.
   */
  public static List<SlotPair> of(Layout layout) {
    Map<String, Partition> slots = new HashMap<>();
    long largestCount = 0;
    for (Partition slot : layout.partitions()) {
      if (slot.role().pair() != null) {
        slots.putIfAbsent(slot.name(), slot);
        largestCount = Math.max(largestCount, Stretch.of(slot, layout).count());
      }
    }
    long recorded = Mcuboot.recordedSectors(layout.device().boot(), largestCount);
    List<SlotPair> pairs = new ArrayList<>();
    for (Partition slot : layout.partitions()) {
      Role.Pair pair = slot.role().pair();
      if (pair != null && (pair.primary() || pair.partner() == null)) {
        pairs.add(of(layout, slot, slots.get(pair.partner()), recorded));
      }
    }
    return pairs;
  }

  private static SlotPair of(
      Layout layout, Partition primary, @Nullable Partition secondary, long recorded) {
    Optional<SwapMode> stated = Mcuboot.statedMode(layout);
    long write = writeSize(primary, layout);
    SwapMode mode =
        stated.isPresent() ? stated.get() : assumedMode(layout, primary, secondary, write);
    Optional<Partition> scratch = Mcuboot.scratch(layout);
    if (mode == SwapMode.SCRATCH && scratch.isPresent()) {
      write = Math.max(write, layout.regionOf(scratch.get()).memory().writeSize());
    }
    return new SlotPair(primary, secondary, mode, stated.isPresent(), write, recorded);
  }

  private static long writeSize(Partition slot, Layout layout) {
    return Mcuboot.writeSize(layout.regionOf(slot).memory());
  }

  private static SwapMode assumedMode(
      Layout layout, Partition primary, @Nullable Partition secondary, long write) {
    if (secondary == null) {
      return SwapMode.SINGLE;
    }
    SwapMode usual = Mcuboot.usualMode(layout.device().boot(), write);
    boolean onlyOffset =
        usual == SwapMode.MOVE
            && secondary.size() > primary.size()
            && Mcuboot.accepts(
                SwapMode.OFFSET, false, Stretch.of(primary, layout), Stretch.of(secondary, layout));
    return onlyOffset ? SwapMode.OFFSET : usual;
  }

  /**
   * Tells whether MCUboot holds the two slots of a pair to its mode. Behind b0 it does not compare
   * those of the network core's image. It needs no addresses.
   */
  public static boolean isCompared(Role.Pair pair, Layout layout) {
    boolean b0 = false;
    for (Partition partition : layout.partitions()) {
      b0 |= partition.role().has(Trait.B0);
    }
    return pair.partner() != null && !(b0 && pair.image() == 1);
  }

  /** Returns the one or two slots, the primary first. */
  public List<Partition> slots() {
    return secondary == null ? List.of(primary) : List.of(primary, secondary);
  }

  /** Returns the largest image that can be installed in one of the slots. */
  public long largestImage(Partition slot, Layout layout) {
    return Mcuboot.largestImage(
        mode,
        Stretch.of(slot, layout),
        Stretch.of(primary, layout),
        Stretch.of(secondary == null ? primary : secondary, layout),
        recordedSectors,
        writeSize);
  }

  /** Tells whether {@link #largestImage} can be known: the swapping modes need the sectors. */
  boolean isMeasurable(Layout layout) {
    boolean known = !mode.swaps();
    for (Partition slot : slots()) {
      known |= layout.regionOf(slot).sectors().isKnown();
    }
    return known;
  }
}
