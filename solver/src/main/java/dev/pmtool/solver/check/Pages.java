package dev.pmtool.solver.check;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import dev.pmtool.solver.structure.Conventions;
import dev.pmtool.solver.structure.Role;
import dev.pmtool.solver.structure.Structure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The erase pages of each region, and the partitions that must keep to them. */
final class Pages {
  private static final long NORDIC_PAGE = 0x1000;

  private static final long NETWORK_CORE_PAGE = 0x800;

  private final Structure structure;
  private final Log log;
  private final Map<String, Long> sizes = new HashMap<>();

  /** Settles the page sizes, and warns of each that matters and had to be assumed or is unknown. */
  Pages(Structure structure, Device device, Log log) {
    this.structure = structure;
    this.log = log;
    for (Region region : structure.layout().regions()) {
      if (structure.partitionsIn(region.name()).stream().anyMatch(this::isErasedAlone)
          && !Conventions.isRegisterArea(region)) {
        long fallback = device.eraseSizes().getOrDefault(Device.EVERY_REGION, region.eraseSize());
        long size = device.eraseSizes().getOrDefault(region.name(), fallback);
        sizes.put(region.name(), size > 0 ? size : assume(region));
      }
    }
  }

  /** Returns the size of the pages that a slot or storage lies in; 0 if unknown, or in RAM. */
  long sizeAt(Partition partition) {
    return sizes.getOrDefault(partition.region(), 0L);
  }

  void checkBoundaries() {
    for (Partition partition : structure.layout().partitions()) {
      long page = sizeAt(partition);
      if (page > 0 && isErasedAlone(partition)) {
        checkBoundary(partition, "starts", partition.address(), page);
        checkBoundary(partition, "ends", partition.end(), page);
      }
    }
  }

  private boolean isErasedAlone(Partition partition) {
    Role role = structure.role(partition);
    boolean storage =
        role == Role.STORAGE
            && !structure.isMereGroup(partition)
            && !structure.isPartOfImage(partition);
    return (storage || role == Role.SLOT) && partition.size() > 0 && !structure.isInRam(partition);
  }

  private void checkBoundary(Partition partition, String verb, long address, long page) {
    long excess = address % page;
    if (excess != 0) {
      Diagnostic fault =
          Diagnostic.error(
                  Code.MISALIGNED,
                  partition.at(),
                  "`%s` %s at %s, inside an erase page of %s"
                      .formatted(partition.name(), verb, Bytes.hex(address), Bytes.amount(page)))
              .note(
                  "the page %s is erased as a whole, so erasing `%s` fails or destroys what else is in it"
                      .formatted(
                          Bytes.range(address - excess, address - excess + page),
                          partition.name()));
      boolean tolerable = address == partition.end() && ownsLastPage(partition, page - excess);
      log.report(tolerable ? fault.as(Severity.WARNING) : fault);
    }
  }

  /**
   * The SDK's own {@code s0} and {@code s1} are a page multiple plus a header, followed by padding.
   * That works, since their bootloader keeps nothing at the end of a slot.
   */
  private boolean ownsLastPage(Partition slot, long rest) {
    return List.of("s0", "s1").contains(structure.conventionalName(slot))
        && structure.touching(slot.region(), slot.end(), slot.end() + rest).stream()
            .allMatch(structure::keepsNothing);
  }

  /** Only Partition Manager's own regions tell by their names what kind of memory they are. */
  private long assume(Region region) {
    String name = region.name();
    long size = 0;
    if (name.equals(Region.FLASH) || name.equals(Region.EXTERNAL_FLASH)) {
      size = region.base() == Region.NETWORK_FLASH_BASE ? NETWORK_CORE_PAGE : NORDIC_PAGE;
    }
    String message =
        size > 0
            ? "the erase pages of `" + name + "` are taken to be " + Bytes.human(size)
            : "the erase size of `" + name + "` is unknown, so its pages are not checked";
    log.report(
        Diagnostic.warning(Code.ASSUMED, region.at().wholeFile(), message)
            .hint("state it with `--erase-size`"));
    return size;
  }
}
