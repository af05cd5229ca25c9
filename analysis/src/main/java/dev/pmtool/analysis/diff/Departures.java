package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.structure.Contents;
import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Judges a shipped partition that moves, changes size or is removed, by what devices have stored in
 * it.
 */
final class Departures {
  private final Pairing pairing;
  private final Structure before;

  Departures(Pairing pairing) {
    this.pairing = pairing;
    this.before = pairing.before();
  }

  /** Returns the change for a partition in use that has moved or changed size. */
  Change displaced(Change.Kind kind, Partition old, Partition fresh) {
    if (kind == Change.Kind.RESIZED && onlyPaddingChanges(old, fresh)) {
      return new Change(kind, old, fresh, Effect.PADDING_ONLY);
    }
    boolean wrapper =
        before.isWrapper(old) && before.isMereGroup(old) && pairing.after().isMereGroup(fresh);
    Effect effect = effectInSlot(old, fresh).orElse(wrapper ? Effect.GROUPING : harm(old, kind));
    return new Change(kind, old, fresh, effect);
  }

  /** Returns the change for a partition that the new layout does not have. */
  Change removed(Partition old) {
    Optional<Effect> harmless = harmlessRemoval(old);
    List<Partition> takers = harmless.isPresent() ? List.of() : takersOf(old);
    Effect effect =
        harmless.orElseGet(() -> takers.isEmpty() ? leftBehind(old) : Effect.OVERWRITTEN);
    return new Change(Change.Kind.REMOVED, old, null, effect, takers);
  }

  /** A bootloader may take the unused bytes behind it, or leave some of its own unused. */
  private boolean onlyPaddingChanges(Partition old, Partition fresh) {
    if (!old.role().is(Role.Kind.BOOTLOADER) || !old.role().entry().vendor().isEmpty()) {
      return false;
    }
    boolean grew = fresh.size() > old.size();
    Structure side = grew ? before : pairing.after();
    Partition smaller = grew ? old : fresh;
    long end =
        smaller.address()
            + Math.min(Math.max(old.size(), fresh.size()), Long.MAX_VALUE - smaller.address());
    List<Partition> behind = side.touching(smaller.region(), smaller.end(), end);
    // In a partial file a gap is not free, so padding must name it.
    return behind.stream().allMatch(other -> side.keepsNothing(other) || side.isMereGroup(other))
        && (!(grew ? pairing.oldIsPartial() : pairing.newIsPartial())
            || behind.stream()
                .anyMatch(
                    other ->
                        other.isPadding()
                            && other.address() <= smaller.end()
                            && other.end() >= end));
  }

  /** Returns what goes wrong on a device when a partition is no longer where it was. */
  private Effect harm(Partition old, Change.Kind kind) {
    return switch (Contents.of(old)) {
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
   * Returns the effect for a part of a slot that stays in that slot or is removed; nothing for any
   * other partition. An update replaces the whole slot, so only a change to the slot itself can
   * break it.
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
    if (Contents.of(old) == Contents.IMAGE
        && pairing.occupantsOver(old).anyMatch(slot -> isUnstatedSlotOf(old, slot))) {
      return Optional.of(Effect.WITHIN);
    }
    return before.isMereGroup(old) ? Optional.of(Effect.GROUPING) : effectInSlot(old, null);
  }

  /**
   * Tells whether a new slot was there already, unnamed: the shipped file lists only its parts, and
   * the image header among them starts where the new slot does.
   */
  private boolean isUnstatedSlotOf(Partition part, Partition slot) {
    Memories memories = pairing.memories();
    Extent extent = memories.ofNew(slot);

    return Contents.of(slot) == Contents.SLOT
        && pairing.counterparts().inOld(slot).isEmpty()
        && extent.covers(memories.ofOld(part))
        && pairing
            .occupantsUnder(slot)
            .anyMatch(
                old ->
                    old.role().has(Role.Trait.IMAGE_HEADER)
                        && memories.ofOld(old).startsWith(extent));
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

  /** Returns the effect of removing a partition whose bytes nothing takes. */
  private Effect leftBehind(Partition old) {
    if (before.layout().regionOf(old).isRegisterArea()
        && !pairing.memories().pairs().containsKey(old.region())) {
      return Effect.NOT_COMPARED;
    }
    boolean part =
        Contents.of(old) == Contents.IMAGE || before.isWrapper(old) || before.isPartOfImage(old);
    boolean covered = part && before.touching(old).stream().anyMatch(pairing::staysInPlace);
    return covered ? Effect.WITHIN : Effect.ABANDONED;
  }
}
