package dev.pmtool.solver.diff;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.structure.Structure;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two layouts side by side, with their partitions and memories matched. */
record Pairing(Structure before, Structure after, Counterparts counterparts, Memories memories) {
  static Pairing of(Layout shipped, Layout update, Map<String, String> renames) {
    Structure before = new Structure(shipped);
    Structure after = new Structure(update);
    Counterparts counterparts = new Counterparts(before, after, renames);
    return new Pairing(before, after, counterparts, new Memories(before, after, counterparts));
  }

  /** Tells whether the new layout gives an old partition exactly the same bytes. */
  boolean staysInPlace(Partition old) {
    return counterparts
        .inNew(old)
        .map(memories::ofNew)
        .filter(memories.ofOld(old)::equals)
        .isPresent();
  }

  /** Returns the old partitions that keep something where a new one lies. */
  Stream<Partition> occupantsUnder(Partition fresh) {
    return keeping(
        before, memories.oldName(fresh.region()), memories::ofOld, memories.ofNew(fresh));
  }

  /** Returns the new partitions that keep something where an old one lay. */
  Stream<Partition> occupantsOver(Partition old) {
    return keeping(after, memories.pairs().get(old.region()), memories::ofNew, memories.ofOld(old));
  }

  private static Stream<Partition> keeping(
      Structure structure,
      @Nullable String region,
      Function<Partition, Extent> extentOf,
      Extent place) {
    return Stream.ofNullable(region)
        .flatMap(name -> structure.partitionsIn(name).stream())
        .filter(partition -> extentOf.apply(partition).overlaps(place))
        .filter(
            partition -> !structure.keepsNothing(partition) && !structure.isMereGroup(partition));
  }
}
