package dev.pmtool.formats.dts.board;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the rules and the static file tell of a layout before it is solved: its names, and the
 * regions that it uses.
 */
public final class PlannedLayout {
  private final List<Partition> statics;
  private final Map<String, Region> regions = new LinkedHashMap<>();
  private final Map<String, Partition> partitions = new LinkedHashMap<>();
  private final Map<String, List<String>> labels = new HashMap<>();
  private final String application;

  public PlannedLayout(List<Definition> definitions, List<Partition> statics) {
    this.statics = List.copyOf(statics);
    add(Partition.APP, Region.FLASH, List.of(), Extras.NONE);
    for (Definition definition : definitions) {
      List<String> span = definition.span() == null ? List.of() : List.of(Partition.APP);
      add(definition.name().text(), definition.region().text(), span, definition.extras());
    }
    for (Partition pinned : statics) {
      if (!pinned.isFiller()) {
        add(pinned.name(), pinned.region(), pinned.span(), pinned.extras());
      }
    }
    Layout draft = new Layout(List.copyOf(regions.values()), List.copyOf(partitions.values()));
    DevicetreeNames names = new DevicetreeNames(draft);
    application = names.applicationHolder().map(Partition::name).orElse("");
    for (Partition partition : draft.partitions()) {
      DevicetreeNames.Node node = names.nodeOf(partition).orElse(null);
      if (node != null) {
        List<String> own = new ArrayList<>(node.nodeLabels());
        own.addAll(DevicetreeParams.nodeLabels(partition));
        labels.put(partition.name(), own);
      }
    }
  }

  boolean uses(String region) {
    return regions.containsKey(region);
  }

  boolean defines(String name) {
    return partitions.containsKey(name);
  }

  boolean definesLabel(String label) {
    for (List<String> own : labels.values()) {
      if (own.contains(label)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether the static file has an entry for an area, as it does once a layout has been
   * frozen.
   */
  boolean pins(ReservedArea area) {
    for (Partition pinned : statics) {
      if (pinned.name().equals(area.name())
          && pinned.address() == area.address()
          && pinned.size() == area.size()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the node labels of the partition that the application will link into. */
  List<String> applicationLabels() {
    return labels.getOrDefault(application, List.of());
  }

  /**
   * No address is known yet. All get the same byte, so that {@code app} lies in whatever slot there
   * is.
   */
  private void add(String name, String region, List<String> span, Extras extras) {
    regions.putIfAbsent(region, Region.of(region, 0, 1, Position.COMMAND_LINE));
    partitions.put(
        name,
        Partition.of(name, region, 0, 1, Position.COMMAND_LINE).withSpan(span).withExtras(extras));
  }
}
