package dev.pmtool.formats.dts.overlay;

import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Partition;
import java.util.List;
import java.util.stream.Stream;

/**
 * One node of the overlay.
 *
 * @param partition gives the node its extent
 * @param children by address, each wholly within this one
 */
record Area(Partition partition, DevicetreeNames.Node names, List<Area> children) {
  Area {
    children = List.copyOf(children);
  }

  /** Returns this node and all below it, each ahead of its children. */
  Stream<Area> tree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Area::tree));
  }
}
