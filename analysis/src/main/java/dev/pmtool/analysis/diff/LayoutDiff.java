package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.check.LayoutFault;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides whether a device that shipped with one layout can take an update built with another. */
public final class LayoutDiff {
  private final Pairing pairing;
  private final Arrivals arrivals;
  private final Departures departures;
  private final TableRows rows;

  private LayoutDiff(Pairing pairing, TableRows rows) {
    this.rows = rows;
    this.pairing = pairing;
    this.arrivals = new Arrivals(pairing);
    this.departures = new Departures(pairing);
  }

  /**
   * Compares two layouts, of any formats.
   *
   * @param renames the new names of partitions whose use stays the same, by old name
   * @param tableRewritten whether the update installs its ESP-IDF partition table too
   */
  public static Comparison compare(
      Layout shipped, Layout update, Map<String, String> renames, boolean tableRewritten) {
    Pairing pairing = Pairing.of(shipped, update, renames);
    LayoutDiff diff = new LayoutDiff(pairing, TableRows.between(shipped, update, tableRewritten));
    List<Change> changes = new ArrayList<>();
    int unchanged = 0;
    for (Partition old : shipped.partitions()) {
      // What a partial file omits is left to the rules, and not removed.
      if (!pairing.newIsPartial() || pairing.counterparts().inNew(old).isPresent()) {
        unchanged += changes.addAll(diff.changesOf(old)) ? 0 : 1;
      }
    }
    for (Partition fresh : update.partitions()) {
      if (pairing.counterparts().inOld(fresh).isEmpty()) {
        Change arrival = diff.rows.added(diff.arrivals.judge(Change.Kind.ADDED, null, fresh));
        changes.add(Programs.judge(arrival, shipped));
      }
    }
    List<LayoutFault> faults = new NewFaults(pairing).find();
    blame(faults, changes);
    changes.sort(Comparator.comparing(diff::extentOf, Extent.OUTERMOST_FIRST));
    return new Comparison(shipped, update, pairing.memories().pairs(), changes, unchanged, faults);
  }

  /** Makes each change breaking whose partition has a part in a new fault. */
  private static void blame(List<LayoutFault> faults, List<Change> changes) {
    Set<Partition> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
    faults.forEach(fault -> faulty.addAll(fault.partitions()));
    changes.replaceAll(
        change ->
            faulty.contains(change.after()) && !change.isBreaking()
                ? change.with(Effect.FAULTY)
                : change);
  }

  /** Returns how a shipped partition has changed; nothing if it has not. */
  private List<Change> changesOf(Partition old) {
    Partition fresh = pairing.counterparts().inNew(old).orElse(null);
    if (fresh == null) {
      Change removal = Programs.judge(departures.removed(old), pairing.after().layout());
      if (!removal.isBreaking() && OpenStorage.isLeftOut(old, pairing)) {
        return List.of(new Change(Change.Kind.REMOVED, old, null, Effect.MADE_SECURE));
      }
      return rows.isImplied(old) && !removal.isBreaking() ? List.of() : List.of(removal);
    }
    if (rows.isTable(old) && !pairing.staysInPlace(old)) {
      return List.of(new Change(Change.Kind.MOVED, old, fresh, Effect.TABLE_MISPLACED));
    }
    if (!pairing.staysInPlace(old)) {
      return List.of(displacement(old, fresh));
    }
    if (!pairing.before().keepsNothing(old)
        && old.role().entry().differsInUse(fresh.role().entry())) {
      return List.of(new Change(Change.Kind.RETYPED, old, fresh, Effect.REINTERPRETED));
    }
    if (OpenStorage.closes(old, pairing)) {
      return List.of(new Change(Change.Kind.SECURED, old, fresh, Effect.MADE_SECURE));
    }
    List<Change> ofRow = rows.changes(old, fresh);
    return ofRow.isEmpty() && pairing.counterparts().isRenamed(old)
        ? List.of(new Change(Change.Kind.RENAMED, old, fresh, Effect.RENAMED))
        : ofRow;
  }

  private Change displacement(Partition old, Partition fresh) {
    Memories memories = pairing.memories();
    boolean moved = !memories.ofOld(old).startsWith(memories.ofNew(fresh));
    Change.Kind kind = moved ? Change.Kind.MOVED : Change.Kind.RESIZED;
    if (!pairing.before().keepsNothing(old)) {
      return departures.displaced(kind, old, fresh);
    }
    if (moved && pairing.after().isInRam(fresh) && pairing.before().isRamOfBootloader(old)) {
      return new Change(kind, old, fresh, Effect.SHARED_WITH_BOOTLOADER);
    }
    return arrivals.judge(kind, old, fresh);
  }

  private Extent extentOf(Change change) {
    return change.before() != null
        ? pairing.memories().ofOld(change.subject())
        : pairing.memories().ofNew(change.subject());
  }
}
