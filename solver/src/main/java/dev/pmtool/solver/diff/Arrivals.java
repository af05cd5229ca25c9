package dev.pmtool.solver.diff;

import dev.pmtool.model.diff.Change;
import dev.pmtool.model.diff.Effect;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.structure.Role;
import dev.pmtool.solver.structure.Structure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges a partition that brings no contents by what shipped devices have where it now lies. */
final class Arrivals {
  private final Pairing pairing;
  private final Structure after;

  Arrivals(Pairing pairing) {
    this.pairing = pairing;
    this.after = pairing.after();
  }

  /** Returns the change for a partition that is new, or that used to keep nothing. */
  Change judge(Change.Kind kind, @Nullable Partition old, Partition fresh) {
    Optional<Effect> obvious = effectByItself(fresh);
    if (obvious.isPresent()) {
      return new Change(kind, old, fresh, obvious.get(), List.of());
    }
    List<Partition> occupants = pairing.occupantsUnder(fresh).toList();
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
    if (!victims.isEmpty()) {
      return new Change(kind, old, fresh, Effect.OVERWRITTEN, victims);
    }
    for (Partition other : remaining) {
      if (after.holds(other, fresh)) {
        boolean data = after.role(other) == Role.STORAGE && !after.isWrapper(other);
        return new Change(
            kind, old, fresh, data ? Effect.SUBDIVIDED : Effect.WITHIN, List.of(other));
      }
    }
    Effect taken = remaining.size() < occupants.size() ? Effect.TAKES_OVER : Effect.GROUPING;
    return new Change(kind, old, fresh, occupants.isEmpty() ? Effect.FREE_SPACE : taken, List.of());
  }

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
