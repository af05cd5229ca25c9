package dev.pmtool.solver.check;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.solver.structure.Structure;
import java.util.List;

/** The rules that hold for a layout of any format. */
public final class LayoutCheck {
  private LayoutCheck() {}

  /**
   * Reports each fault, and returns the room in the slots.
   *
   * @param overlaps how grave an overlap is; some formats have them on purpose
   */
  public static List<SlotRoom> check(Layout layout, Device device, Severity overlaps, Log log) {
    Structure structure = new Structure(layout);
    Overlaps claims = new Overlaps(structure, overlaps, log);
    layout.regions().forEach(claims::check);
    Pages pages = new Pages(structure, device, log);
    pages.checkBoundaries();
    return new Slots(structure, pages, device, log).check();
  }
}
