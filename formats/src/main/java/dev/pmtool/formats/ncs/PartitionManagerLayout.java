package dev.pmtool.formats.ncs;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Joins a Partition Manager file, which only names its regions, with their extents. */
final class PartitionManagerLayout {
  private PartitionManagerLayout() {}

  /**
   * Returns the file's layout.
   *
   * <p>A region's extent is the one that the user stated, else that of a {@code regions.yml} beside
   * the file, else the board's, else it is inferred.
   */
  static Layout read(SourceFile source, Context context) {
    Log log = context.log();
    Path file = source.path();
    List<Partition> partitions = PartitionsFile.read(source, log);
    Device stated = Device.of(context.regions());
    List<Region> beside =
        context.facts().regionsFile().isEmpty() ? beside(file, context.inputs(), log) : List.of();
    Device device = stated.regions().isEmpty() ? Device.of(beside) : joined(stated, beside);
    device = withKnownFlash(device, partitions, context.facts().hardware());
    List<Partition> elsewhere = new ArrayList<>();
    boolean partial = true;
    for (Partition partition : partitions) {
      partial &= !partition.name().equals(Partition.APP);
      if (device.region(partition.region()).isEmpty()) {
        elsewhere.add(partition);
      }
    }
    List<Region> regions = new ArrayList<>(device.regions());
    regions.addAll(InferredRegions.of(elsewhere, Position.of(file), log));
    return new Layout(Device.of(regions), partitions, partial);
  }

  /** Adds each flash that the board has and the device lacks, if a partition starts in it. */
  private static Device withKnownFlash(
      Device device, List<Partition> partitions, List<Region> hardware) {
    List<Region> regions = new ArrayList<>(device.regions());
    for (Partition partition : partitions) {
      Region known = Device.of(hardware).region(partition.region()).orElse(null);
      if (known != null
          && known.memory().isFlash()
          && known.base() <= partition.address()
          && partition.address() < known.end()
          && Device.of(regions).region(known.name()).isEmpty()) {
        regions.add(known);
      }
    }
    return device.withRegions(regions);
  }

  /** A chip says nothing of the board, so the file adds to it; unless it is for another chip. */
  private static Device joined(Device stated, List<Region> listed) {
    Device device = stated;
    List<Region> others = new ArrayList<>();
    for (Region region : listed) {
      Optional<Region> same = stated.region(region.name());
      if (same.isEmpty()) {
        others.add(region);
      } else if (same.get().base() == region.base() && same.get().size() == region.size()) {
        device = device.with(same.get().preferring(region));
      } else if (region.isOnChipFlash()) {
        return stated;
      }
    }
    others.addAll(0, device.regions());
    return device.withRegions(others);
  }

  /** Another domain's {@code partitions_X.yml} goes with {@code regions_X.yml}. */
  private static List<Region> beside(Path file, Sources sources, Log log) {
    String name = String.valueOf(file.getFileName());
    Path regions = file.resolveSibling("regions.yml");
    if (name.startsWith("partitions_")) {
      Path ofDomain = file.resolveSibling("regions" + name.substring("partitions".length()));
      regions = sources.exists(ofDomain) ? ofDomain : regions;
    }
    return sources.exists(regions)
        ? RegionsFile.read(sources.read(regions, Position.of(file)), log)
        : List.of();
  }
}
