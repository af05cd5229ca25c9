package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.structure.Contents;
import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.layout.Partition;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges a new partition by what shipped devices have stored at its addresses. */
final class Arrivals {
  private final Pairing pairing;
  private final Structure after;

  Arrivals(Pairing pairing) {
    this.pairing = pairing;
    this.after = pairing.after();
  }

  /**
   * Returns the change for a partition that is new, or that was only padding or RAM before.
   *
   * @param old null for a new one
   */
  Change judge(Change.Kind kind, @Nullable Partition old, Partition fresh) {
    Optional<Effect> obvious = effectByItself(fresh);
    if (obvious.isPresent()) {
      return new Change(kind, old, fresh, obvious.get());
    }
    List<Partition> occupants = pairing.occupantsUnder(fresh).toList();
    // Those that have left are reported as their own change; those that stay can be overwritten.
    List<Partition> remaining =
        occupants.stream()
            .filter(pairing::staysInPlace)
            .flatMap(occupant -> pairing.counterparts().inNew(occupant).stream())
            .toList();
    List<Partition> victims =
        remaining.stream()
            .filter(other -> !after.areNested(other, fresh))
            .limit(Change.MOST_OTHERS)
            .toList();
    if (victims.isEmpty() && pairing.newIsPartial()) {
      victims =
          occupants.stream()
              .filter(occupant -> isLeftToRules(occupant, fresh))
              .limit(Change.MOST_OTHERS)
              .toList();
    }
    if (!victims.isEmpty()) {
      return new Change(kind, old, fresh, Effect.OVERWRITTEN, victims);
    }
    for (Partition other : remaining) {
      if (after.holds(other, fresh)) {
        boolean data = Contents.of(other) == Contents.STORAGE && !after.isWrapper(other);
        return new Change(
            kind, old, fresh, data ? Effect.SUBDIVIDED : Effect.WITHIN, List.of(other));
      }
    }
    if (occupants.isEmpty() && pairing.oldIsPartial() && !wasFiller(fresh)) {
      return new Change(kind, old, fresh, Effect.NOT_JUDGED);
    }
    Effect taken = remaining.size() < occupants.size() ? Effect.TAKES_OVER : Effect.GROUPING;
    return new Change(kind, old, fresh, occupants.isEmpty() ? Effect.FREE_SPACE : taken);
  }

  /**
   * Tells whether a shipped partition is only missing because the new file is a partial one. It
   * then still needs its bytes, unless the new partition is a part of the image in it.
   */
  private boolean isLeftToRules(Partition occupant, Partition fresh) {
    boolean partOfIt =
        Contents.of(fresh) == Contents.IMAGE
            && (Contents.of(occupant) == Contents.SLOT || Contents.of(occupant) == Contents.IMAGE);
    return pairing.counterparts().inNew(occupant).isEmpty() && !partOfIt;
  }

  /** Tells whether the old layout names all of these bytes as unused. */
  private boolean wasFiller(Partition fresh) {
    Memories memories = pairing.memories();
    Extent extent = memories.ofNew(fresh);
    return memories.inOld(extent).stream()
        .anyMatch(old -> Contents.of(old) == Contents.FILLER && memories.ofOld(old).covers(extent));
  }

  /** Returns the effect where it is the same whatever shipped devices have at those addresses. */
  private Optional<Effect> effectByItself(Partition fresh) {
    if (after.keepsNothing(fresh)) {
      return Optional.of(after.isInRam(fresh) ? Effect.RAM : Effect.UNUSED);
    }
    Optional<Partition> keptSlot =
        after
            .slotAround(fresh)
            .filter(
                slot ->
                    pairing.counterparts().inOld(slot).filter(pairing::staysInPlace).isPresent());
    if (keptSlot.isPresent()) {
      boolean part = after.holds(keptSlot.get(), fresh) || after.isMereGroup(fresh);
      return Optional.of(part ? Effect.WITHIN : Effect.SHARES_A_SLOT);
    }
    return after.isMereGroup(fresh) ? Optional.of(Effect.GROUPING) : Optional.empty();
  }
}
