package dev.pmtool.model.layout;

import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A device and the partitions in its regions, whatever format they came from. Every partition's
 * region is among the regions. Partitions may overlap or leave their region: finding that is a
 * check's job.
 *
 * @param partitions in the order of the source, which matters to some formats
 * @param partial it is a static file without {@code app}, which leaves the rest to the rules
 */
public record Layout(Device device, List<Partition> partitions, boolean partial) {
  public Layout {

    partitions = List.copyOf(partitions);
    Set<String> names = new HashSet<>();
    for (Region region : device.regions()) {
      names.add(region.name());
    }
    for (Partition partition : partitions) {
      if (!names.contains(partition.region())) {
        throw new IllegalArgumentException("no region for " + partition.name());
      }
    }
  }

  /** Creates a layout that lists all its partitions. */
  public Layout(Device device, List<Partition> partitions) {
    this(device, partitions, false);
  }

  /** Creates a layout for memories whose bootloader's settings are unknown. */
  public Layout(List<Region> regions, List<Partition> partitions) {
    this(Device.of(regions), partitions);
  }

  public List<Region> regions() {
    return device.regions();
  }

  public Optional<Region> region(String name) {
    return device.region(name);
  }

  public Layout withDevice(Device other) {
    return new Layout(other, partitions, partial);
  }

  public Layout withPartitions(List<Partition> others) {
    return new Layout(device, others, partial);
  }

  public Region regionOf(Partition partition) {
    return region(partition.region()).orElseThrow();
  }

  /** Returns the first partition of that name. */
  public Optional<Partition> partition(String name) {
    for (Partition partition : partitions) {
      if (partition.name().equals(name)) {
        return Optional.of(partition);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the partitions that a user may mean by a name: those that have it, or else those that
   * have it as any of their node labels, or else as their {@code label} property.
   */
  public List<Partition> partitionsCalled(String name) {
    List<Predicate<Partition>> readings =
        List.of(
            partition -> partition.name().equals(name),
            partition -> DevicetreeParams.nodeLabels(partition).contains(name),
            partition -> DevicetreeParams.label(partition).equals(Optional.of(name)));
    return readings.stream()
        .map(reading -> partitions.stream().filter(reading).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Tells whether any partition has a parameter with a format's prefix, such as {@code esp_}. */
  public boolean hasParamsStarting(String prefix) {
    for (Partition partition : partitions) {
      for (String key : partition.extras().params().keySet()) {
        if (key.startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  public List<String> partitionNames() {
    return partitions.stream().map(Partition::name).toList();
  }

  /** Returns a region's partitions by address, each container ahead of what it holds. */
  public List<Partition> partitionsIn(Region region) {
    List<Partition> found = new ArrayList<>();
    for (Partition partition : partitions) {
      if (partition.region().equals(region.name())) {
        found.add(partition);
      }
    }
    found.sort(Layout::outermostFirst);
    return found;
  }

  private static int outermostFirst(Partition a, Partition b) {
    int order = Long.compare(a.address(), b.address());
    if (order == 0) {
      order = Long.compare(b.size(), a.size());
    }
    if (order == 0) {
      order = Integer.compare(b.span().size(), a.span().size());
    }
    return order != 0 ? order : a.name().compareTo(b.name());
  }
}
