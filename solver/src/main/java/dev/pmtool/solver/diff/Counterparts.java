package dev.pmtool.solver.diff;

import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.structure.Conventions;
import dev.pmtool.solver.structure.Structure;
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
   * Matches by the strongest evidence first. An equal extent is none: a new name for the same bytes
   * looks just like a new use of them.
   *
   * @param renames new names by old name, as the user stated them
   */
  Counterparts(Structure before, Structure after, Map<String, String> renames) {
    this.before = before;
    this.after = after;
    renamed.addAll(pair(old -> keys(renames.getOrDefault(old.name(), "")), Counterparts::name));
    // Some formats let a name repeat; those that stay in place then go together.
    pair(Counterparts::nameAndPlace, Counterparts::nameAndPlace);
    pair(Counterparts::name, Counterparts::name);
    pair(Counterparts::ownNames, Counterparts::ownNames);
    pair(old -> keys(before.conventionalName(old)), fresh -> keys(after.conventionalName(fresh)));
    DevicetreeNames oldNodes = new DevicetreeNames(before.layout());
    DevicetreeNames newNodes = new DevicetreeNames(after.layout());
    pair(old -> nodeLabels(oldNodes, old), fresh -> nodeLabels(newNodes, fresh));
    pair(Counterparts::stems, Counterparts::stems);
    pair(old -> usualLabel(oldNodes, old), Counterparts::label);
    pair(Counterparts::label, fresh -> usualLabel(newNodes, fresh));
    renamed.addAll(pair(Counterparts::label, Counterparts::label));
    renamed.addAll(pair(Conventions::identities, Conventions::identities));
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

  /** Pairs the partitions still single that share a key, and returns the old ones among them. */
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

  private static List<String> name(Partition partition) {
    return List.of(partition.name());
  }

  private static List<String> nameAndPlace(Partition partition) {
    return List.of(partition.name() + "@" + partition.region() + "@" + partition.address());
  }

  private static List<String> ownNames(Partition partition) {
    return Stream.concat(
            Stream.of(partition.name()), DevicetreeParams.nodeLabels(partition).stream())
        .toList();
  }

  private static List<String> nodeLabels(DevicetreeNames nodes, Partition partition) {
    Stream<String> usual =
        nodes.nodeOf(partition).stream().flatMap(node -> node.nodeLabels().stream());
    return Stream.concat(usual, DevicetreeParams.nodeLabels(partition).stream()).toList();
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

  private static List<String> keys(String key) {
    return key.isEmpty() ? List.of() : List.of(key);
  }
}
