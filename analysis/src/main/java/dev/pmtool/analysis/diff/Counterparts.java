package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.layout.ChosenPartition;
import dev.pmtool.model.layout.DefaultStorage;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.PartitionManagerNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Pairs each partition of the old layout with the one that the new layout has for it. */
final class Counterparts {
  private final Structure before;
  private final Structure after;
  private final IdentityHashMap<Partition, Partition> forward = new IdentityHashMap<>();
  private final IdentityHashMap<Partition, Partition> backward = new IdentityHashMap<>();
  private final Set<Partition> renamed = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Matches by the strongest evidence first; each step sees only the partitions left by those
   * before. Equal addresses are no evidence, since a renamed partition looks just like a new one on
   * the same bytes.
   *
   * @param renames new names by old name, as the user stated them
   */
  Counterparts(Structure before, Structure after, Map<String, String> renames) {
    this.before = before;
    this.after = after;
    renamed.addAll(pair(old -> keys(renames.getOrDefault(old.name(), "")), Counterparts::name));
    pairChosen();
    // Some formats let a name repeat; those that stay in place then go together.
    pair(Counterparts::nameAndPlace, Counterparts::nameAndPlace);
    pair(TableRows::nameOnDevice, TableRows::nameOnDevice);
    pair(Programs::namedPlace, Programs::namedPlace);
    renamed.addAll(pair(Programs::place, Programs::place));
    pair(Counterparts::name, Counterparts::name);

    pair(Counterparts::ownNames, Counterparts::ownNames);
    PartitionManagerNames oldNames = new PartitionManagerNames(before.layout());
    PartitionManagerNames newNames = new PartitionManagerNames(after.layout());
    pair(old -> keys(oldNames.of(old)), fresh -> keys(newNames.of(fresh)));
    DevicetreeNames oldNodes = new DevicetreeNames(before.layout());
    DevicetreeNames newNodes = new DevicetreeNames(after.layout());
    pairStorage(oldNodes, newNodes);
    boolean trees =
        before.layout().hasParamsStarting(DevicetreeParams.NODE_LABELS)
            || after.layout().hasParamsStarting(DevicetreeParams.NODE_LABELS);
    pair(old -> nodeLabels(oldNodes, old, trees), fresh -> nodeLabels(newNodes, fresh, trees));
    pair(Counterparts::stems, Counterparts::stems);
    pair(old -> usualLabel(oldNodes, old), Counterparts::label);
    pair(Counterparts::label, fresh -> usualLabel(newNodes, fresh));
    renamed.addAll(pair(Counterparts::label, Counterparts::label));
    renamed.addAll(pair(Counterparts::tableKeys, Counterparts::tableKeys));
  }

  Optional<Partition> inNew(Partition old) {
    return Optional.ofNullable(forward.get(old));
  }

  Optional<Partition> inOld(Partition fresh) {
    return Optional.ofNullable(backward.get(fresh));
  }

  /** Tells whether its counterpart has another name, not just another format's spelling of it. */
  boolean isRenamed(Partition old) {
    return renamed.contains(old);
  }

  /** Pairs the unmatched partitions that share a key, and returns the old ones among them. */
  private List<Partition> pair(
      Function<Partition, List<String>> oldKeys, Function<Partition, List<String>> newKeys) {
    Map<String, Deque<Partition>> candidates = new HashMap<>();
    for (Partition fresh : after.layout().partitions()) {
      for (String key : newKeys.apply(fresh)) {
        candidates.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(fresh);
      }
    }
    List<Partition> paired = new ArrayList<>();
    for (Partition old : before.layout().partitions()) {
      for (String key : oldKeys.apply(old)) {
        Deque<Partition> queue = candidates.getOrDefault(key, new ArrayDeque<>());
        while (!forward.containsKey(old) && !queue.isEmpty()) {
          Partition fresh = queue.pop();
          if (backward.putIfAbsent(fresh, old) == null) {
            forward.put(old, fresh);
            paired.add(old);
          }
        }
      }
    }
    return paired;
  }

  /**
   * Pairs a devicetree's {@code storage_partition} with the other layout's storage. Two Partition
   * Manager layouts are not paired so: {@code nvs_storage} is no new name for settings.
   */
  private void pairStorage(DevicetreeNames oldNodes, DevicetreeNames newNodes) {
    for (boolean groups : List.of(false, true)) {
      pair(old -> asStorage(oldNodes, old, groups), Counterparts::ownStorageLabel);
      pair(Counterparts::ownStorageLabel, fresh -> asStorage(newNodes, fresh, groups));
    }
  }

  /**
   * Returns the node labels that a partition would get. A group and its only member share one node,
   * so the caller asks for plain partitions first, and then for groups.
   */
  private static List<String> asStorage(DevicetreeNames nodes, Partition partition, boolean group) {
    return partition.isContainer() == group
        ? nodes.nodeOf(partition).map(DevicetreeNames.Node::nodeLabels).orElse(List.of())
        : List.of();
  }

  private static List<String> ownStorageLabel(Partition partition) {
    return keys(DevicetreeParams.isDefaultStorage(partition) ? DefaultStorage.NODE_LABEL : "");
  }

  /**
   * Pairs the partitions that {@code /chosen} names for one use, such as settings, whatever their
   * labels.
   */
  private void pairChosen() {
    for (ChosenPartition use : ChosenPartition.values()) {
      Optional<Partition> old =
          use.in(before.layout()).filter(single -> !forward.containsKey(single));
      Optional<Partition> fresh =
          use.in(after.layout()).filter(single -> !backward.containsKey(single));
      if (old.isPresent() && fresh.isPresent()) {
        forward.put(old.get(), fresh.get());
        backward.put(fresh.get(), old.get());
      }
    }
  }

  private static List<String> name(Partition partition) {
    return List.of(partition.name());
  }

  private static List<String> nameAndPlace(Partition partition) {
    return List.of(partition.name() + "@" + partition.region() + "@" + partition.address());
  }

  private static List<String> ownNames(Partition partition) {
    return Stream.concat(
            Stream.of(partition.name()), DevicetreeParams.nodeLabels(partition).stream())
        // That group may share its node with a member, which has the better claim.
        .filter(name -> !name.equals(DefaultStorage.NON_SECURE))
        .toList();
  }

  /**
   * Returns the node labels that a partition has or would get. The only member of {@code
   * nonsecure_storage} would get that label whatever it holds, so it counts only beside a tree.
   */
  private static List<String> nodeLabels(
      DevicetreeNames nodes, Partition partition, boolean trees) {
    Stream<String> usual =
        nodes.nodeOf(partition).stream().flatMap(node -> node.nodeLabels().stream());
    return Stream.concat(usual, DevicetreeParams.nodeLabels(partition).stream())
        .filter(label -> !label.equals(DefaultStorage.NODE_LABEL))
        .filter(label -> trees || !label.equals(DefaultStorage.NON_SECURE))
        .toList();
  }

  /** Hand-written overlays tend to call {@code my_data} {@code my_data_partition}. */
  private static List<String> stems(Partition partition) {
    return ownNames(partition).stream()
        .map(name -> name.replace('-', '_').replaceFirst("_partition$", ""))
        .toList();
  }

  private static List<String> label(Partition partition) {
    return keys(DevicetreeParams.label(partition).orElse(""));
  }

  /** Returns the {@code label} property that a partition would get in an overlay. */
  private static List<String> usualLabel(DevicetreeNames nodes, Partition partition) {
    return nodes.nodeOf(partition).map(DevicetreeNames.Node::label).stream().toList();
  }

  private static List<String> tableKeys(Partition partition) {
    return partition.role().entry().keys();
  }

  private static List<String> keys(String key) {
    return key.isEmpty() ? List.of() : List.of(key);
  }
}
