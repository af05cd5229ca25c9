package dev.pmtool.analysis.diff;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.List;

/**
 * The programs of a boot table such as SiFli's. It records where each program is stored and where
 * it runs, and knows nothing of what the partitions for those places are called.
 */
final class Programs {
  private Programs() {}

  /** Returns the program and which of its two places a partition is; none if it is neither. */
  static List<String> place(Partition partition) {
    Role role = partition.role();
    if (isRunWindow(partition)) {
      return List.of("runs " + role.entry().use());
    }
    boolean stored = role.is(Role.Kind.BOOTLOADER) || role.has(Role.Trait.IMAGE);
    return stored && !role.entry().use().isEmpty()
        ? List.of("stores " + role.entry().use())
        : List.of();
  }

  /** Returns the same with the partition's name, since a program may have several parts. */
  static List<String> namedPlace(Partition partition) {
    return place(partition).stream().map(place -> place + " in " + partition.name()).toList();
  }

  /**
   * Judges a partition that only one layout has. RAM comes and goes without harm, unless a program
   * that the other layout has too runs in it.
   */
  static Change judge(Change change, Layout other) {
    String program = change.subject().role().entry().use();
    boolean runsElsewhere =
        isRunWindow(change.subject())
            && other.partitions().stream().anyMatch(p -> p.role().entry().use().equals(program));
    return runsElsewhere
        ? new Change(change.kind(), change.before(), change.after(), Effect.RUNS_ELSEWHERE)
        : change;
  }

  private static boolean isRunWindow(Partition partition) {
    Role role = partition.role();
    return role.has(Role.Trait.BOOTLOADER_RAM) && !role.entry().use().isEmpty();
  }
}
