package dev.pmtool.solver.diff;

import dev.pmtool.model.diff.Change;
import dev.pmtool.model.diff.Comparison;
import dev.pmtool.model.diff.Effect;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.solver.structure.Conventions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a device that shipped with one layout can take an update built with another. */
public final class LayoutDiff {
  private final Pairing pairing;
  private final Arrivals arrivals;
  private final Departures departures;

  private LayoutDiff(Pairing pairing) {
    this.pairing = pairing;
    this.arrivals = new Arrivals(pairing);
    this.departures = new Departures(pairing);
  }

  /**
   * Compares two layouts, of any formats.
   *
   * @param renames the new names of partitions whose use stays the same, by old name
   */
  public static Comparison compare(Layout shipped, Layout update, Map<String, String> renames) {
    Pairing pairing = Pairing.of(shipped, update, renames);
    LayoutDiff diff = new LayoutDiff(pairing);
    List<Change> changes = new ArrayList<>();
    for (Partition old : shipped.partitions()) {
      diff.changeOf(old).ifPresent(changes::add);
    }
    int unchanged = shipped.partitions().size() - changes.size();
    for (Partition fresh : update.partitions()) {
      if (pairing.counterparts().inOld(fresh).isEmpty()) {
        changes.add(diff.arrivals.judge(Change.Kind.ADDED, null, fresh));
      }
    }
    changes.sort(Comparator.comparing(diff::extentOf, Extent.OUTERMOST_FIRST));
    return new Comparison(shipped, update, pairing.memories().pairs(), changes, unchanged);
  }

  private Optional<Change> changeOf(Partition old) {
    Partition fresh = pairing.counterparts().inNew(old).orElse(null);
    if (fresh == null) {
      return Optional.of(departures.removed(old));
    }
    if (!pairing.staysInPlace(old)) {
      return Optional.of(displacement(old, fresh));
    }
    if (!pairing.before().keepsNothing(old) && Conventions.differInUse(old, fresh)) {
      return Optional.of(
          new Change(Change.Kind.RETYPED, old, fresh, Effect.REINTERPRETED, List.of()));
    }
    return pairing.counterparts().isRenamed(old)
        ? Optional.of(new Change(Change.Kind.RENAMED, old, fresh, Effect.RENAMED, List.of()))
        : Optional.empty();
  }

  private Change displacement(Partition old, Partition fresh) {
    Memories memories = pairing.memories();
    boolean moved = !memories.ofOld(old).startsWith(memories.ofNew(fresh));
    Change.Kind kind = moved ? Change.Kind.MOVED : Change.Kind.RESIZED;
    if (!pairing.before().keepsNothing(old)) {
      return departures.displaced(kind, old, fresh);
    }
    if (moved && pairing.after().isInRam(fresh) && pairing.before().isRamOfBootloader(old)) {
      return new Change(kind, old, fresh, Effect.SHARED_WITH_BOOTLOADER, List.of());
    }
    return arrivals.judge(kind, old, fresh);
  }

  private Extent extentOf(Change change) {
    return change.before() != null
        ? pairing.memories().ofOld(change.subject())
        : pairing.memories().ofNew(change.subject());
  }
}
