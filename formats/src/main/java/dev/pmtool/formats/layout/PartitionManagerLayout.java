package dev.pmtool.formats.layout;

import dev.pmtool.formats.ncs.InferredRegions;
import dev.pmtool.formats.ncs.PartitionsFile;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Joins a Partition Manager file, which only names its regions, with their extents. */
final class PartitionManagerLayout {
  private PartitionManagerLayout() {}

  /**
   * Returns the file's layout.
   *
   * @param given the regions that the user stated; if there are none, those of a {@code
   *     regions.yml} beside the file. Any other region that a partition names is inferred
   */
  static Layout read(SourceFile source, List<Region> given, Sources sources, Log log) {
    Path file = source.path();
    List<Partition> partitions = PartitionsFile.read(source, log);
    List<Region> regions = new ArrayList<>(given.isEmpty() ? beside(file, sources, log) : given);
    Set<String> known = new HashSet<>();
    for (Region region : regions) {
      known.add(region.name());
    }
    List<Partition> elsewhere = new ArrayList<>();
    for (Partition partition : partitions) {
      if (!known.contains(partition.region())) {
        elsewhere.add(partition);
      }
    }
    regions.addAll(InferredRegions.of(elsewhere, Position.of(file), log));
    return new Layout(regions, partitions);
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
