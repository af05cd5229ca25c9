package dev.pmtool.model.layout;

import java.util.ArrayList;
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
  private static final String SETTINGS = DefaultStorage.SETTINGS;

  private final IdentityHashMap<Partition, String> names = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Gives each conventional name to the partition that has the strongest claim on it. */
  public PartitionManagerNames(Layout layout) {
    for (Partition partition : layout.partitions()) {
      claim(
          partition,
          DevicetreeParams.chosenAs(partition).stream()
              .map(ChosenPartition::partitionName)
              .toList());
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

  private static List<String> byName(Partition partition) {
    String name = partition.name();
    if (DevicetreeNames.isConventional(name)) {
      return List.of(name);
    }
    if (name.equals(DefaultStorage.NODE_LABEL)) {
      return ofDefaultStorage(partition);
    }
    // Behind b0, MCUboot's label is a second name for the slot that it starts in.
    boolean slot =
        name.equals(NodeLabels.BOOT)
            && DevicetreeParams.nodeLabels(partition).contains("s0_partition");
    return slot ? List.of("s0") : specific(DevicetreeNames.ofNodeLabel(name).stream());
  }

  /**
   * Returns what {@code storage_partition} may stand for: what a further label names, or else the
   * settings.
   */
  private static List<String> ofDefaultStorage(Partition storage) {
    List<String> labels = DevicetreeParams.nodeLabels(storage);
    List<String> names = new ArrayList<>(DefaultStorage.CANDIDATES);
    names.retainAll(labels);
    if (labels.contains(DefaultStorage.NON_SECURE)) {
      if (storage.span().contains(SETTINGS + "_partition")) {
        names.add(SETTINGS);
      }
      if (storage.isContainer()) {
        names.add(DefaultStorage.NON_SECURE);
      }
      labels.forEach(
          label ->
              DevicetreeNames.ofNodeLabel(label)
                  .filter(name -> !name.equals(SETTINGS))
                  .ifPresent(names::add));
    }
    names.add(SETTINGS);
    return names;
  }

  /** Leaves out the settings: {@code storage_partition} as a further label does not imply them. */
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
