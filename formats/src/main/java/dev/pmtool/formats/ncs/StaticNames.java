package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.PartitionManagerNames;
import dev.pmtool.model.layout.SdkNames;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Gives a layout of any format the names that Partition Manager expects and can make macros of. */
final class StaticNames {

  private StaticNames() {}

  static Layout translate(Layout layout, Log log) {
    Map<String, String> regionNames = regionNames(layout);
    boolean fromDevicetree = !regionNames.isEmpty();
    List<Region> regions = new ArrayList<>();
    List<Diagnostic.Note> changes = new ArrayList<>();
    for (Region region : layout.regions()) {
      String name = regionNames.getOrDefault(region.name(), region.name());
      regions.add(
          Region.of(name, region.base(), region.size(), region.at())
              .withDevice(region.device(), region.driverKconfig()));
      noteChange(changes, region.at(), region.name(), name);
    }
    List<String> names = partitionNames(layout, fromDevicetree);
    Map<String, String> renamed = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      renamed.putIfAbsent(layout.partitions().get(i).name(), names.get(i));
    }
    List<Partition> partitions = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Partition old = layout.partitions().get(i);
      String region = regionNames.getOrDefault(old.region(), old.region());
      List<String> span =
          old.span().stream().map(name -> renamed.getOrDefault(name, name)).toList();
      partitions.add(
          new Partition(
              names.get(i), region, old.address(), old.size(), span, extras(old), old.at()));
      noteChange(changes, old.at(), old.name(), names.get(i));
    }
    if (!changes.isEmpty()) {
      Position file = changes.get(0).at().wholeFile();
      log.report(
          new Diagnostic(
              Severity.WARNING,
              Code.ASSUMED,
              file,
              "some names change, to suit Partition Manager",
              changes,
              List.of()));
    }
    Layout translated = new Layout(regions, partitions);
    if (fromDevicetree) {
      warnOfHollowSlot(translated, log);
    }
    return translated;
  }

  /** Maps the node labels of a devicetree's memories to regions; empty for other layouts. */
  private static Map<String, String> regionNames(Layout layout) {
    List<String> names = layout.regions().stream().map(Region::name).toList();
    Optional<String> onChip = names.stream().filter(DevicetreeNames::isOnChipFlash).findFirst();
    if (names.contains(Region.FLASH) || onChip.isEmpty()) {
      return Map.of();
    }
    List<String> others = names.stream().filter(name -> !name.equals(onChip.get())).toList();
    return others.size() == 1 && !DevicetreeNames.isOnChipFlash(others.get(0))
        ? Map.of(onChip.get(), Region.FLASH, others.get(0), Region.EXTERNAL_FLASH)
        : Map.of(onChip.get(), Region.FLASH);
  }

  private static List<String> partitionNames(Layout layout, boolean fromDevicetree) {
    PartitionManagerNames conventional = new PartitionManagerNames(layout);
    boolean bootloader =
        layout.partitions().stream()
            .map(conventional::of)
            .anyMatch(SdkNames.SIGNS_OF_BOOTLOADER::contains);
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      String wanted = partition.name();
      if (fromDevicetree) {
        wanted = conventional.of(partition);
        boolean app = wanted.equals(SdkNames.PRIMARY) && !bootloader && !partition.isContainer();
        wanted = app ? Partition.APP : wanted;
      }
      String name = wanted.isEmpty() ? "_" : CNames.asWord(wanted);
      int use;
      while ((use = uses.merge(name.toUpperCase(Locale.ROOT), 1, Integer::sum)) > 1) {
        name += "_" + use;
      }
      names.add(name);
    }
    return names;
  }

  /** A lone node label says no more than the name does. */
  private static Extras extras(Partition partition) {
    Extras extras = partition.extras();
    Map<String, Value> params = new LinkedHashMap<>(extras.params());
    params.remove(DevicetreeParams.NODE_LABELS, Value.Items.ofText(List.of(partition.name())));
    return extras.withParams(params);
  }

  private static void noteChange(
      List<Diagnostic.Note> changes, Position at, String from, String to) {
    if (!from.equals(to)) {
      changes.add(new Diagnostic.Note(at, "`" + from + "` becomes `" + to + "`"));
    }
  }

  private static void warnOfHollowSlot(Layout layout, Log log) {
    Optional<Partition> slot = layout.partition(SdkNames.PRIMARY);
    if (slot.isPresent() && layout.partition(Partition.APP).isEmpty()) {
      log.report(
          Diagnostic.warning(
                  Code.MISSING,
                  slot.get().at(),
                  "devicetree does not say where `mcuboot_pad` and `app` lie in the primary slot")
              .hint(
                  "before solving with the file, add both, and list them in the `span` of `mcuboot_primary`"));
    }
  }
}
