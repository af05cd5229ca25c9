package dev.pmtool.analysis.check;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How large an image a slot takes.
 *
 * @param largestImage in bytes, with its header and signature
 * @param largestUpdate the same for an image that must also pass through the slot's partner
 * @param pair the settings behind those sizes; null for a slot that is not MCUboot's
 */
public record SlotRoom(
    Partition slot, long largestImage, long largestUpdate, @Nullable SlotPair pair) {

  /** Returns the room in each slot, by region and address, less those that unknown sectors hide. */
  public static List<SlotRoom> of(Layout layout) {
    Map<String, SlotPair> pairs = new HashMap<>();
    for (SlotPair pair : SlotPair.of(layout)) {
      pair.slots().forEach(slot -> pairs.put(slot.name(), pair));
    }
    List<SlotRoom> rooms = new ArrayList<>();
    for (Region region : layout.regions()) {
      for (Partition slot : layout.partitionsIn(region)) {
        SlotPair pair = slot.role().pair() == null ? null : pairs.get(slot.name());
        if (pair != null && pair.isMeasurable(layout)) {
          rooms.add(of(slot, pair, layout));
        } else if (pair == null && slot.role().is(Role.Kind.SLOT)) {
          rooms.add(new SlotRoom(slot, slot.size(), slot.size(), null));
        }
      }
    }
    return rooms;
  }

  private static SlotRoom of(Partition slot, SlotPair pair, Layout layout) {
    long image = pair.largestImage(slot, layout);
    long update = image;
    if (pair.mode().copies() || pair.mode() == SwapMode.XIP) {
      for (Partition each : pair.slots()) {
        update = Math.min(update, pair.largestImage(each, layout));
      }
    }
    return new SlotRoom(slot, image, update, pair);
  }

  public SlotRoom withLargestUpdate(long bytes) {
    return new SlotRoom(slot, largestImage, bytes, pair);
  }
}
