package dev.pmtool.solver.diff;

import dev.pmtool.model.diff.Change;
import dev.pmtool.model.diff.Comparison;
import dev.pmtool.model.diff.Effect;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.structure.Conventions;
import dev.pmtool.solver.structure.Role;
import dev.pmtool.solver.structure.Structure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a device that shipped with one layout can take an update built with another. */
public final class LayoutDiff {
  private final Structure before;
  private final Structure after;
  private final Counterparts counterparts;
  private final Memories memories;

  private LayoutDiff(Layout shipped, Layout update, Map<String, String> renames) {
    before = new Structure(shipped);
    after = new Structure(update);
    counterparts = new Counterparts(before, after, renames);
    memories = new Memories(before, after, counterparts);
  }

  /**
   * Compares two layouts, of any formats.
   *
   * @param renames the new names of partitions whose use stays the same, by old name
   */
  public static Comparison compare(Layout shipped, Layout update, Map<String, String> renames) {
    return new LayoutDiff(shipped, update, renames).comparison();
  }

  private Comparison comparison() {
    List<Change> changes = new ArrayList<>();
    int unchanged = 0;
    for (Partition old : before.layout().partitions()) {
      Optional<Change> change = changeOf(old);
      change.ifPresent(changes::add);
      unchanged += change.isEmpty() ? 1 : 0;
    }
    for (Partition fresh : after.layout().partitions()) {
      if (counterparts.inOld(fresh).isEmpty()) {
        changes.add(arrival(Change.Kind.ADDED, null, fresh));
      }
    }
    changes.sort(
        Comparator.comparing(
            this::extentOf, Comparator.comparing(Extent::memory).thenComparingLong(Extent::start)));
    return new Comparison(before.layout(), after.layout(), memories.pairs(), changes, unchanged);
  }

  private Extent extentOf(Change change) {
    return change.before() != null
        ? memories.ofOld(change.subject())
        : memories.ofNew(change.subject());
  }

  private Optional<Change> changeOf(Partition old) {
    Partition fresh = counterparts.inNew(old).orElse(null);
    if (fresh == null) {
      return Optional.of(removal(old));
    }
    if (!staysInPlace(old)) {
      return Optional.of(displacement(old, fresh));
    }
    if (isRetyped(old, fresh)) {
      return Optional.of(
          new Change(Change.Kind.RETYPED, old, fresh, Effect.REINTERPRETED, List.of()));
    }
    return counterparts.isRenamed(old)
        ? Optional.of(new Change(Change.Kind.RENAMED, old, fresh, Effect.RENAMED, List.of()))
        : Optional.empty();
  }

  private boolean staysInPlace(Partition old) {
    return counterparts.inNew(old).map(memories::ofNew).equals(Optional.of(memories.ofOld(old)));
  }

  private static boolean isRetyped(Partition old, Partition fresh) {
    String was = Conventions.espKind(old);
    String is = Conventions.espKind(fresh);
    return !was.isEmpty()
        && !is.isEmpty()
        && (!was.equals(is) || isEncrypted(old) != isEncrypted(fresh));
  }

  /** ESP-IDF encrypts code whatever its flags say. */
  private static boolean isEncrypted(Partition partition) {
    return Conventions.espKind(partition).startsWith("app/")
        || Conventions.param(partition, "esp_flags").contains("encrypted");
  }

  private Change displacement(Partition old, Partition fresh) {
    Change.Kind kind =
        memories.ofOld(old).startsWith(memories.ofNew(fresh))
            ? Change.Kind.RESIZED
            : Change.Kind.MOVED;
    if (before.isInRam(old) && before.conventionalName(old).equals("pcd_sram")) {
      return new Change(kind, old, fresh, Effect.SHARED_WITH_BOOTLOADER, List.of());
    }
    if (keepsNothing(old)) {
      return arrival(kind, old, fresh);
    }
    Effect effect =
        effectInSlot(old, Optional.of(fresh))
            .orElseGet(
                () ->
                    before.isWrapper(old) && before.isMereGroup(old) && after.isMereGroup(fresh)
                        ? Effect.GROUPING
                        : harm(old, kind));
    return new Change(kind, old, fresh, effect, List.of());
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

  /** A slot is replaced as a whole, so it answers for whatever stays inside it. */
  private Optional<Effect> effectInSlot(Partition old, Optional<Partition> fresh) {
    Partition slot = before.slotAround(old).orElse(null);
    if (slot == null) {
      return Optional.empty();
    }
    Optional<Partition> newSlot = counterparts.inNew(slot);
    if (fresh.isPresent() && newSlot.filter(outer -> outer.covers(fresh.get())).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(staysInPlace(slot) ? Effect.WITHIN : Effect.FOLLOWS_SLOT);
  }

  private Change removal(Partition old) {
    Optional<Effect> harmless = harmlessRemoval(old);
    List<Partition> takers = harmless.isPresent() ? List.of() : takersOf(old);
    Effect effect =
        harmless.orElseGet(() -> takers.isEmpty() ? leftBehind(old) : Effect.OVERWRITTEN);
    return new Change(Change.Kind.REMOVED, old, null, effect, takers);
  }

  private Optional<Effect> harmlessRemoval(Partition old) {
    if (keepsNothing(old)) {
      return Optional.of(before.isInRam(old) ? Effect.RAM : Effect.UNUSED);
    }
    return effectInSlot(old, Optional.empty())
        .or(() -> before.isMereGroup(old) ? Optional.of(Effect.GROUPING) : Optional.empty());
  }

  /** Returns the new partitions that have bytes of an old one which they did not have before. */
  private List<Partition> takersOf(Partition old) {
    Extent lost = memories.ofOld(old);
    return reserving(after, memories.pairs().get(old.region()))
        .filter(fresh -> memories.ofNew(fresh).overlaps(lost))
        .filter(
            fresh -> {
              Extent taken = memories.ofNew(fresh).intersection(lost);
              return counterparts
                  .inOld(fresh)
                  .filter(was -> !keepsNothing(was) && memories.ofOld(was).covers(taken))
                  .isEmpty();
            })
        .limit(Change.MOST_OTHERS)
        .toList();
  }

  private Effect leftBehind(Partition old) {
    if (Conventions.isRegisterArea(before.layout().regionOf(old))
        && !memories.pairs().containsKey(old.region())) {
      return Effect.NOT_COMPARED;
    }
    boolean code = before.role(old) != Role.STORAGE || before.isPartOfImage(old);
    boolean covered =
        before.partitionsIn(old.region()).stream()
            .anyMatch(other -> staysInPlace(other) && before.areNested(other, old));
    return code && covered ? Effect.WITHIN : Effect.ABANDONED;
  }

  /** Judges a partition by what shipped devices have where it now lies. */
  private Change arrival(Change.Kind kind, @Nullable Partition old, Partition fresh) {
    Optional<Effect> obvious = effectOfArrivalAlone(fresh);
    if (obvious.isPresent()) {
      return new Change(kind, old, fresh, obvious.get(), List.of());
    }
    Extent place = memories.ofNew(fresh);
    List<Partition> occupants =
        reserving(before, memories.oldName(fresh.region()))
            .filter(occupant -> memories.ofOld(occupant).overlaps(place))
            .toList();
    List<Partition> remaining =
        occupants.stream()
            .filter(this::staysInPlace)
            .flatMap(occupant -> counterparts.inNew(occupant).stream())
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

  private Optional<Effect> effectOfArrivalAlone(Partition fresh) {
    if (keepsNothing(after, fresh)) {
      return Optional.of(after.isInRam(fresh) ? Effect.RAM : Effect.UNUSED);
    }
    Optional<Partition> slot = after.slotAround(fresh);
    if (slot.flatMap(counterparts::inOld).filter(this::staysInPlace).isPresent()) {
      boolean part = after.holds(slot.orElseThrow(), fresh) || after.isMereGroup(fresh);
      return Optional.of(part ? Effect.WITHIN : Effect.SHARES_A_SLOT);
    }
    return after.isMereGroup(fresh) ? Optional.of(Effect.GROUPING) : Optional.empty();
  }

  /** Returns the partitions of a region that have bytes of their own which outlast a reset. */
  private static Stream<Partition> reserving(Structure structure, @Nullable String region) {
    return region == null
        ? Stream.empty()
        : structure.partitionsIn(region).stream()
            .filter(p -> !keepsNothing(structure, p) && !structure.isMereGroup(p));
  }

  private boolean keepsNothing(Partition old) {
    return keepsNothing(before, old);
  }

  private static boolean keepsNothing(Structure structure, Partition partition) {
    return partition.size() == 0
        || structure.role(partition) == Role.FILLER
        || structure.isInRam(partition);
  }
}
