package dev.pmtool.formats.esp;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table as a layout, which is what {@code report}, {@code check} and {@code diff} work on. */
public final class EspLayouts {
  private EspLayouts() {}

  /** Returns the layout of a file's table. A table does not say how large its flash is. */
  public static Layout of(List<Entry> table, Path file) {
    Keywords standard = new Keywords(List.of());
    List<Partition> partitions = new ArrayList<>();
    long end = 0;
    for (Entry entry : table) {
      partitions.add(
          Partition.of(entry.name(), Region.FLASH, entry.offset(), entry.size(), entry.at())
              .withExtras(Extras.ofParams(EspParams.of(entry, standard))));
      end = Math.max(end, entry.end());
    }
    Region flash =
        Region.of(Region.FLASH, 0, end, Position.of(file)).asInferred().withEraseSize(Entry.SECTOR);
    return new Layout(List.of(flash), partitions);
  }

  /** Returns the region that holds a layout's rows, if it has any. */
  static Optional<Region> flash(Layout layout) {
    return layout.partitions().stream().filter(EspRows::isRow).findFirst().map(layout::regionOf);
  }

  /** Returns the layout with another size of {@code flash_primary}. */
  static Layout withFlashSize(Layout layout, long size) {
    return layout.withDevice(
        layout.device().withRegions(FlashSize.applyTo(layout.regions(), size)));
  }

  /** Returns a layout as {@link Pinning} prepares it for a static file. */
  static Layout pinned(Layout layout, TableSettings settings) {
    long firstFree = withOwnOffset(settings, layout).firstFreeOffset();
    return flash(layout).map(flash -> Pinning.of(layout, flash, firstFree)).orElse(layout);
  }

  /**
   * Returns the layout with each type, subtype and set of flags in the one spelling that {@link
   * #of} gives it, so that they can be compared as text. Malformed ones stay as they are.
   */
  public static Layout canonical(Layout layout) {
    Keywords standard = new Keywords(List.of());
    List<Partition> partitions = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      Extras extras = partition.extras();
      Map<String, Value> params = new LinkedHashMap<>(extras.params());
      for (Entry entry : entries(layout, List.of(partition), standard, new Log())) {
        params.putAll(EspParams.of(entry, standard));
      }
      partitions.add(partition.withExtras(extras.withParams(params)));
    }
    return layout.withPartitions(partitions);
  }

  /**
   * Returns the range, named after its purpose, in which a layout's bootloader and table lie. A
   * table need not say where they end, so that is all the flash below its first ordinary row.
   */
  public static Optional<Partition> reserved(Layout layout) {
    List<Partition> rows = layout.partitions().stream().filter(EspRows::isRow).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Region flash = layout.regionOf(rows.get(0));
    // A build folder's layout has partitions for them.
    if (layout.partitions().stream().anyMatch(EspRows::isTableSector)) {
      return Optional.empty();
    }
    long size = flash.size();
    for (Entry entry : entries(layout, rows, new Keywords(List.of()), new Log())) {
      if (entry.is(Keywords.TABLE, Keywords.PRIMARY)) {
        size = Math.min(size, entry.end());
      } else if (!entry.isPrimary()) {
        size = Math.min(size, entry.offset());
      }
    }
    return Optional.of(
        Partition.of(
            "bootloader and partition table", flash.name(), flash.base(), size, flash.at()));
  }

  /** Returns the entries of those partitions that have a type, and reports the malformed. */
  static List<Entry> entries(
      Layout layout, List<Partition> partitions, Keywords keywords, Log log) {
    List<Entry> table = new ArrayList<>();
    for (Partition partition : partitions) {
      try {
        if (EspRows.isRow(partition)) {
          table.add(EspParams.entry(partition, layout.regionOf(partition), keywords));
        }
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    return table;
  }

  /** Returns settings that put the table where the layout says, if it does. */
  static TableSettings withOwnOffset(TableSettings settings, Layout layout) {
    for (Entry entry : entries(layout, layout.partitions(), settings.keywords(), new Log())) {
      if (entry.is(Keywords.TABLE, Keywords.PRIMARY)) {
        return settings.withTableOffset(entry.offset());
      }
    }
    return layout.partitions().stream()
        .filter(sector -> EspRows.isTableSector(sector) && sector.size() == Entry.SECTOR)
        .findFirst()
        .map(sector -> settings.withTableOffset(sector.address() - layout.regionOf(sector).base()))
        .orElse(settings);
  }
}
