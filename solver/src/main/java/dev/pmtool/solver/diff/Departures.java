package dev.pmtool.solver.diff;

import dev.pmtool.model.diff.Change;
import dev.pmtool.model.diff.Effect;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.PartitionManagerNames;
import dev.pmtool.solver.structure.Conventions;
import dev.pmtool.solver.structure.Role;
import dev.pmtool.solver.structure.Structure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges a partition that gives up bytes by what shipped devices keep in it. */
final class Departures {
  private final Pairing pairing;
  private final Structure before;

  Departures(Pairing pairing) {
    this.pairing = pairing;
    this.before = pairing.before();
  }

  /** Returns the change for a partition that keeps something, and has moved or changed size. */
  Change displaced(Change.Kind kind, Partition old, Partition fresh) {
    boolean wrapper =
        before.isWrapper(old) && before.isMereGroup(old) && pairing.after().isMereGroup(fresh);
    Effect effect = effectInSlot(old, fresh).orElse(wrapper ? Effect.GROUPING : harm(old, kind));
    return new Change(kind, old, fresh, effect, List.of());
  }

  /** Returns the change for a partition that the new layout does not have. */
  Change removed(Partition old) {
    Optional<Effect> harmless = harmlessRemoval(old);
    List<Partition> takers = harmless.isPresent() ? List.of() : takersOf(old);
    Effect effect =
        harmless.orElseGet(() -> takers.isEmpty() ? leftBehind(old) : Effect.OVERWRITTEN);
    return new Change(Change.Kind.REMOVED, old, null, effect, takers);
  }

  private Effect harm(Partition old, Change.Kind kind) {
    return switch (before.role(old)) {
      case BOOTLOADER -> Effect.BOOTLOADER_MISPLACED;
      case SLOT -> Effect.SLOT_MISPLACED;
      case IMAGE -> Effect.IMAGE_MISPLACED;
      case PROVISIONING -> Effect.PROVISIONING_LOST;
      case STORAGE, FILLER -> {
        if (before.isPartOfImage(old)) {
          yield Effect.IMAGE_MISPLACED;
        }
        yield kind == Change.Kind.MOVED ? Effect.DATA_LOST : Effect.DATA_RESIZED;
      }
    };
  }

  /**
   * A slot is replaced as a whole, so it answers for what stays inside it or is dropped from it. It
   * cannot once it is gone itself.
   */
  private Optional<Effect> effectInSlot(Partition old, @Nullable Partition fresh) {
    return before
        .slotAround(old)
        .filter(
            slot ->
                pairing
                    .counterparts()
                    .inNew(slot)
                    .filter(newSlot -> fresh == null || newSlot.covers(fresh))
                    .isPresent())
        .map(slot -> pairing.staysInPlace(slot) ? Effect.WITHIN : Effect.FOLLOWS_SLOT);
  }

  private Optional<Effect> harmlessRemoval(Partition old) {
    if (before.keepsNothing(old)) {
      return Optional.of(before.isInRam(old) ? Effect.RAM : Effect.UNUSED);
    }
    if (before.role(old) == Role.IMAGE
        && pairing.occupantsOver(old).anyMatch(slot -> isUnstatedSlotOf(old, slot))) {
      return Optional.of(Effect.WITHIN);
    }
    return before.isMereGroup(old) ? Optional.of(Effect.GROUPING) : effectInSlot(old, null);
  }

  /** A static file may pin only the parts of a slot. Its header then shows where the slot was. */
  private boolean isUnstatedSlotOf(Partition part, Partition slot) {
    Memories memories = pairing.memories();
    Extent extent = memories.ofNew(slot);
    String header = PartitionManagerNames.headerOf(pairing.after().conventionalName(slot));
    return pairing.counterparts().inOld(slot).isEmpty()
        && extent.covers(memories.ofOld(part))
        && pairing
            .occupantsUnder(slot)
            .anyMatch(old -> old.name().equals(header) && memories.ofOld(old).startsWith(extent));
  }

  /** Returns the new partitions that have bytes of an old one which they did not have before. */
  private List<Partition> takersOf(Partition old) {
    return pairing
        .occupantsOver(old)
        .filter(fresh -> !alreadyShared(old, fresh))
        .limit(Change.MOST_OTHERS)
        .toList();
  }

  private boolean alreadyShared(Partition old, Partition fresh) {
    Memories memories = pairing.memories();
    Extent shared = memories.ofNew(fresh).intersection(memories.ofOld(old));
    return pairing
        .counterparts()
        .inOld(fresh)
        .filter(was -> !before.keepsNothing(was) && memories.ofOld(was).covers(shared))
        .isPresent();
  }

  private Effect leftBehind(Partition old) {
    if (Conventions.isRegisterArea(before.layout().regionOf(old))
        && !pairing.memories().pairs().containsKey(old.region())) {
      return Effect.NOT_COMPARED;
    }
    boolean part =
        before.role(old) == Role.IMAGE || before.isWrapper(old) || before.isPartOfImage(old);
    boolean covered = part && before.touching(old).stream().anyMatch(pairing::staysInPlace);
    return covered ? Effect.WITHIN : Effect.ABANDONED;
  }
}
