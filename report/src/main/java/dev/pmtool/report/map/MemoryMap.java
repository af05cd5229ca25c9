package dev.pmtool.report.map;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A layout arranged for drawing. */
public final class MemoryMap {
  private final String title;
  private final List<RegionMap> regions;

  private MemoryMap(String title, List<RegionMap> regions) {
    this.title = title;
    this.regions = List.copyOf(regions);
  }

  /**
   * Arranges the regions that have partitions, on-chip flash first.
   *
   * @param title usually the layout's file
   * @param unlisted by address, the ranges that are in use although the layout does not list them
   */
  public static MemoryMap of(
      String title, Layout layout, Contents contents, List<Partition> unlisted) {
    List<RegionMap> regions = new ArrayList<>();
    Gaps gaps = new Gaps(unlisted);
    for (Region region : layout.regions()) {
      List<Partition> partitions = layout.partitionsIn(region);
      if (!partitions.isEmpty()) {
        int index = region.name().equals(Region.FLASH) ? 0 : regions.size();
        regions.add(index, new RegionMap(region, Nesting.rows(region, partitions, gaps, contents)));
      }
    }
    return new MemoryMap(title, regions);
  }

  /** Returns a file's path, spelled alike on every platform. */
  public static String titleOf(Path file) {
    return file.toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  String title() {
    return title;
  }

  List<RegionMap> regions() {
    return regions;
  }
}
