package dev.pmtool.analysis.diff;

import static dev.pmtool.model.layout.EspRows.isReadOnly;
import static dev.pmtool.model.layout.EspRows.isRow;

import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges changes to the rows of an ESP-IDF partition table. An OTA update writes one app and never
 * the table, so shipped devices keep the old rows.
 *
 * @param applies whether both layouts have such rows
 * @param rewritten whether the new table is installed too
 */
record TableRows(boolean applies, boolean rewritten) {
  static TableRows between(Layout shipped, Layout update, boolean rewritten) {
    return new TableRows(
        EspRows.anyIn(shipped.partitions()) && EspRows.anyIn(update.partitions()), rewritten);
  }

  /** Returns the name that a partition has in a device's table; none if it has no row. */
  static List<String> nameOnDevice(Partition partition) {
    return isRow(partition) ? List.of(EspRows.nameOnDevice(partition)) : List.of();
  }

  /**
   * Tells whether a partition only reserves the space of the bootloader or the table, which a file
   * with nothing but rows does not mention.
   */
  boolean isImplied(Partition partition) {
    return applies && EspRows.isRowless(partition);
  }

  /** Tells whether a partition is the sector of the table, as a build folder gives it. */
  boolean isTable(Partition partition) {
    return applies && EspRows.isTableSector(partition);
  }

  /** Makes the addition of a row breaking, wherever it lies. */
  Change added(Change change) {
    return applies && !rewritten && isRow(change.subject()) && !change.isBreaking()
        ? new Change(Change.Kind.ADDED, null, change.after(), Effect.NOT_IN_TABLE)
        : change;
  }

  /** Returns how the row of a partition that stays in place has changed. */
  List<Change> changes(Partition old, Partition fresh) {
    if (!applies || !isRow(fresh)) {
      return List.of();
    }
    if (!isRow(old)) {
      return List.of(change(Change.Kind.ADDED, null, fresh, Effect.NOT_IN_TABLE));
    }
    List<Change> changes = new ArrayList<>();
    if (isReadOnly(old) != isReadOnly(fresh)) {
      Effect effect = isReadOnly(old) ? Effect.STAYS_READ_ONLY : Effect.STAYS_WRITABLE;
      changes.add(change(Change.Kind.REFLAGGED, old, fresh, effect));
    }
    // The bootloader and the OTA functions find an app by its subtype.
    if (!nameOnDevice(old).equals(nameOnDevice(fresh))
        && !EspRows.text(old, EspRows.TYPE).equals("app")) {
      changes.add(change(Change.Kind.RENAMED, old, fresh, Effect.KEEPS_ITS_NAME));
    }
    return changes;
  }

  private Change change(Change.Kind kind, @Nullable Partition old, Partition fresh, Effect effect) {
    return new Change(kind, old, fresh, rewritten ? Effect.IN_NEW_TABLE : effect);
  }
}
