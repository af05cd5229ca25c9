package dev.pmtool.model.layout;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What Partition Manager would call the partitions of one layout: the way back from {@link
 * DevicetreeNames}. The label that software looks for need not be a node's first, and a decompiled
 * tree has only {@code label} properties.
 */
public final class PartitionManagerNames {
  private static final String SETTINGS = "settings_storage";

  private final IdentityHashMap<Partition, String> names = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Gives each conventional name to the partition that has the strongest claim on it. */
  public PartitionManagerNames(Layout layout) {
    for (Partition partition : layout.partitions()) {
      if (DevicetreeParams.holdsSettings(partition)) {
        claim(partition, List.of(SETTINGS));
      }
    }
    for (Partition partition : layout.partitions()) {
      claim(partition, byName(partition));
    }
    for (Partition partition : layout.partitions()) {
      claim(
          partition,
          specific(
              DevicetreeParams.nodeLabels(partition).stream()
                  .flatMap(label -> DevicetreeNames.ofNodeLabel(label).stream())));
    }
    for (Partition partition : layout.partitions()) {
      claim(
          partition,
          specific(DevicetreeParams.label(partition).flatMap(DevicetreeNames::ofLabel).stream()));
    }
  }

  /** Returns the name for one of the layout's own partitions; its own, if there is no other. */
  public String of(Partition partition) {
    return names.getOrDefault(partition, partition.name());
  }

  /** Returns the name of the image header with which a slot starts. */
  public static String headerOf(String slot) {
    return slot.equals("mcuboot_primary") ? "mcuboot_pad" : slot + "_pad";
  }

  private static List<String> byName(Partition partition) {
    String name = partition.name();
    if (DevicetreeNames.isConventional(name)) {
      return List.of(name);
    }
    // Behind b0, MCUboot's label is a second name for the slot that it starts in.
    boolean slot =
        name.equals("boot_partition")
            && DevicetreeParams.nodeLabels(partition).contains("s0_partition");
    return slot ? List.of("s0") : DevicetreeNames.ofNodeLabel(name).stream().toList();
  }

  /** A partition with a name of its own may be the default storage, yet hold no settings. */
  private static List<String> specific(Stream<String> candidates) {
    return candidates.filter(name -> !name.equals(SETTINGS)).toList();
  }

  private void claim(Partition partition, List<String> candidates) {
    for (String name : candidates) {
      if (!names.containsKey(partition) && taken.add(name)) {
        names.put(partition, name);
      }
    }
  }
}
