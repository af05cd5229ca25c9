package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Two layouts side by side, with their partitions and memories matched. */
record Pairing(
    Structure before,
    Structure after,
    Counterparts counterparts,
    Memories memories,
    boolean oldIsPartial,
    boolean newIsPartial) {
  static Pairing of(Layout shipped, Layout update, Map<String, String> renames) {
    Structure before = new Structure(shipped);
    Structure after = new Structure(update);
    Counterparts counterparts = new Counterparts(before, after, renames);
    return new Pairing(
        before,
        after,
        counterparts,
        new Memories(before, after, counterparts),
        isPartial(shipped),
        isPartial(update));
  }

  /** Tells whether the new layout gives an old partition exactly the same bytes. */
  boolean staysInPlace(Partition old) {
    return counterparts
        .inNew(old)
        .map(memories::ofNew)
        .filter(memories.ofOld(old)::equals)
        .isPresent();
  }

  /** Returns the old partitions with code or data where a new one lies. */
  Stream<Partition> occupantsUnder(Partition fresh) {
    return keeping(before, memories.inOld(memories.ofNew(fresh)));
  }

  /** Returns the new partitions with code or data where an old one lay. */
  Stream<Partition> occupantsOver(Partition old) {
    return keeping(after, memories.inNew(memories.ofOld(old)));
  }

  private static Stream<Partition> keeping(Structure structure, List<Partition> partitions) {
    return partitions.stream()
        .filter(
            partition -> !structure.keepsNothing(partition) && !structure.isMereGroup(partition));
  }

  /**
   * Tells whether a layout lists only some partitions. A frozen ESP-IDF or SiFli table lists all,
   * although it has no {@code app}.
   */
  static boolean isPartial(Layout layout) {
    return layout.partial()
        && layout.partitions().stream()
            .allMatch(partition -> partition.role().entry().vendor().isEmpty());
  }
}
