package dev.pmtool.formats.dts.board;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import java.util.ArrayList;
import java.util.List;

/** Combines the regions of a board's devicetree with those of another source, which wins. */
public final class BoardRegions {
  private BoardRegions() {}

  /**
   * Gives regions from another source the facts that they lack, and warns where that source and the
   * board disagree about flash.
   */
  public static List<Region> complete(List<Region> stated, List<Region> ofBoard, Log log) {
    List<Region> regions = new ArrayList<>();
    for (Region region : stated) {
      Region known = Device.of(ofBoard).region(region.name()).orElse(null);
      if (known == null || !region.memory().isFlash()) {
        regions.add(region);
        continue;
      }
      long shift = origin(region, known) - known.base();
      // External flash may be given in offsets, but the images link by on-chip addresses.
      boolean elsewhere = shift != 0 && region.isOnChipFlash();
      if (!region.inferred() && (elsewhere || region.end() > known.end() + shift)) {
        String message =
            "`"
                + region.name()
                + "` is taken as "
                + region.range()
                + ", but the devicetree has only "
                + known.range();
        log.warning(Code.CONFLICT, known.at(), message);
      }
      Memory moved = known.memory().movedBy(shift);
      regions.add(
          region.withMemory(
              region.memory().orElse(moved.withReserved(inside(region, moved.reserved())))));
    }
    return regions;
  }

  /** Returns some regions together with those of the board that have other names. */
  public static List<Region> extend(List<Region> stated, List<Region> ofBoard) {
    List<Region> regions = new ArrayList<>(stated);
    for (int i = 0; i < ofBoard.size(); i++) {
      if (Device.of(stated).region(ofBoard.get(i).name()).isEmpty()) {
        regions.add(i, ofBoard.get(i));
      }
    }
    return regions;
  }

  /**
   * Returns the address that a region gives to the first byte of its memory. The region may be a
   * part of the memory, and may count from 0 where the board has an address.
   */
  public static long origin(Region region, Region memory) {
    if (memory.inferred()) {
      return region.base();
    }
    if (memory.base() <= region.base() && region.base() < memory.end()) {
      return memory.base();
    }
    return region.base() < memory.size() ? 0 : region.base();
  }

  /** Returns the parts of some areas that lie in a region. */
  static List<ReservedArea> inside(Region region, List<ReservedArea> areas) {
    List<ReservedArea> inside = new ArrayList<>();
    for (ReservedArea area : areas) {
      long start = Math.max(region.base(), area.address());
      long end = Math.min(region.end(), area.end());
      if (start < end) {
        inside.add(new ReservedArea(area.name(), start, end - start, true, area.at()));
      }
    }
    return inside;
  }
}
