package dev.pmtool.analysis.check;

import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the faults of a layout on its device. {@code pm check}, {@code pm diff} and every solve all
 * ask here. The layout's partitions must have their roles.
 *
 * <p>Every solve runs these checks, so until a fault is found they use no streams, lambdas or
 * format strings, which are slow to start.
 */
public final class Faults {
  private Faults() {}

  /**
   * Returns the faults that the device's known facts show. Where a fact is unknown, so are they.
   *
   * @throws Refusal if partitions are nested past the limit
   */
  public static List<LayoutFault> known(Layout layout) {
    return find(layout, false);
  }

  /**
   * Returns the faults with MCUboot's usual settings assumed where none are known: see {@link
   * SlotPair#of}. It assumes no sectors; {@link #withUsualPages} does.
   *
   * @throws Refusal if partitions are nested past the limit
   */
  public static List<LayoutFault> assuming(Layout layout) {
    return find(layout, true);
  }

  private static List<LayoutFault> find(Layout layout, boolean assume) {
    Structure structure = new Structure(layout);
    List<LayoutFault> faults = new ArrayList<>();
    new Overlaps(structure, faults).check();
    new SectorNeeds(structure, faults).check();
    new SlotFaults(layout, assume, faults).check();
    new TrustZone(structure, faults).check();
    new WriteProtection(structure, faults).check();
    return faults;
  }

  /**
   * Returns the layout with Nordic's page size in those of Partition Manager's regions whose
   * sectors are unknown. It warns of that, and of each other region whose sectors would matter.
   */
  public static Layout withUsualPages(Layout layout, Log log) {
    Device device = layout.device();
    for (Region region : layout.regions()) {
      boolean matters = false;
      for (Partition partition : layout.partitionsIn(region)) {
        matters |= partition.role().isErasedAlone() && partition.size() > 0;
      }
      if (matters && !region.sectors().isKnown()) {
        long page = Chips.usualPage(region);
        String message =
            page > 0
                ? "the erase pages of `" + region.name() + "` are taken to be " + Bytes.human(page)
                : "the erase size of `"
                    + region.name()
                    + "` is unknown, so its pages are not checked";
        log.report(
            Diagnostic.warning(Code.ASSUMED, region.at().wholeFile(), message)
                .hint("state it with `--erase-size`"));
        device = device.with(region.withEraseSize(page));
      }
    }
    return layout.withDevice(device);
  }
}
