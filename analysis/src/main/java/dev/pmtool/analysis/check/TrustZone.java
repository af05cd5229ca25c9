package dev.pmtool.analysis.check;

import static dev.pmtool.analysis.check.LayoutFault.describe;

import dev.pmtool.analysis.check.LayoutFault.Kind;
import dev.pmtool.analysis.structure.Structure;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.text.Bytes;
import java.util.List;

/** Finds what TF-M would put on the wrong side. Only a layout with TF-M has these traits. */
final class TrustZone {
  private final Structure structure;
  private final List<LayoutFault> faults;

  TrustZone(Structure structure, List<LayoutFault> faults) {
    this.structure = structure;
    this.faults = faults;
  }

  void check() {
    for (Partition partition : structure.layout().partitions()) {
      Role role = partition.role();
      long granule = structure.layout().regionOf(partition).memory().secureGranule();
      if (partition.size() == 0) {
        continue;
      }
      if (granule > 0 && startsOffGranule(partition, granule)) {
        reportStart(partition, granule);
      }
      if (granule > 0 && role.has(Trait.SECURE) && !role.has(Trait.GROUP)) {
        checkNeighbours(partition, granule);
      }
      if (role.has(Trait.APPLICATION_STORAGE) && role.is(Role.Kind.STORAGE)) {
        checkOpened(partition);
      }
    }
  }

  private static boolean startsOffGranule(Partition partition, long granule) {
    return partition.role().has(Trait.STARTS_GRANULE) && partition.address() % granule != 0;
  }

  private void reportStart(Partition partition, long granule) {
    Diagnostic error =
        Diagnostic.error(
                Code.MISALIGNED,
                partition.at(),
                "`"
                    + partition.name()
                    + "` starts at "
                    + Bytes.hex(partition.address())
                    + ", inside a TrustZone granule of "
                    + Bytes.amount(granule))
            .note(
                "a granule is secure or non-secure as a whole, and TF-M demands that this start on one");
    faults.add(LayoutFault.of(Kind.SHARED_GRANULE, error, partition));
  }

  private void checkNeighbours(Partition secure, long granule) {
    long start = secure.address() - secure.address() % granule;
    long end =
        secure.end()
            + Math.min(Math.floorMod(-secure.end(), granule), Long.MAX_VALUE - secure.end());
    for (Partition other : structure.touching(secure.region(), start, end)) {
      if (other.size() == 0 || !other.role().has(Trait.NON_SECURE)) {
        continue;
      }
      // A start off the granule has a report of its own.
      if (other.address() < secure.end() || !startsOffGranuleWith(other, granule)) {
        Diagnostic error =
            Diagnostic.error(
                    Code.MISALIGNED,
                    secure.at(),
                    "the secure "
                        + describe(secure)
                        + " shares a TrustZone granule of "
                        + Bytes.amount(granule)
                        + " with the non-secure "
                        + describe(other))
                .note(other.at(), "TF-M opens the whole granule to the application");
        faults.add(LayoutFault.of(Kind.SHARED_GRANULE, error, secure, other));
      }
      return;
    }
  }

  /**
   * Tells whether a partition, or another at its address, should start on a granule and does not.
   */
  private boolean startsOffGranuleWith(Partition partition, long granule) {
    for (Partition other : structure.touching(partition)) {
      if (other.address() == partition.address() && startsOffGranule(other, granule)) {
        return true;
      }
    }
    return false;
  }

  private void checkOpened(Partition storage) {
    for (Partition other : structure.touching(storage)) {
      if (other.role().has(Trait.NON_SECURE_STORAGE) && other.covers(storage)) {
        return;
      }
    }
    Diagnostic warning =
        Diagnostic.warning(
                Code.OUT_OF_BOUNDS,
                storage.at(),
                describe(storage) + " lies outside `nonsecure_storage` (`storage_partition`)")
            .note("TF-M keeps all other flash secure, so the application faults when it uses this")
            .hint("give it `inside: nonsecure_storage`, or list it in that `span`");
    faults.add(LayoutFault.of(Kind.STORAGE_LEFT_SECURE, warning, storage));
  }
}
