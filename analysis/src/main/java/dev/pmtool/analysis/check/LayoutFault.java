package dev.pmtool.analysis.check;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.List;

/**
 * One reason why a layout would build and then fail on its device.
 *
 * @param partitions those concerned, the one that the message is about first
 * @param diagnostic an error, or a warning where the device may work all the same
 */
public record LayoutFault(Kind kind, List<Partition> partitions, Diagnostic diagnostic) {
  /** The one list of faults. */
  public enum Kind {
    /** Two partitions claim the same bytes. */
    OVERLAP,
    LEAVES_REGION,
    LEAVES_CONTAINER,
    /** A partition lies in a slot or a bootloader, and is no member of it. */
    FOREIGN_MEMBER,
    IN_RESERVED_AREA,
    /** A partition that is erased by itself starts inside a sector. */
    STARTS_IN_SECTOR,
    ENDS_IN_SECTOR,
    /** A storage driver needs two sectors. */
    TOO_FEW_SECTORS,
    /** A storage driver needs sectors of one size. */
    UNLIKE_SECTORS,
    SECTOR_TOO_LARGE_FOR_NVS,
    SCRATCH_TOO_SMALL,
    NO_SCRATCH,
    /** MCUboot's mode does not accept a pair of slots. */
    PAIR_REFUSED,
    TOO_MANY_SECTORS,
    /** MCUboot's trailer leaves a slot no room for an image. */
    NO_ROOM_FOR_IMAGE,
    NO_SECONDARY_SLOT,
    /** MCUboot does not build in this mode: with the chip's write size, or with compression. */
    MODE_UNAVAILABLE,
    /** A slot that code runs from misses the boundary on which the chip maps code. */
    OFF_CODE_BOUNDARY,
    /** Secure and non-secure partitions share a TrustZone granule. */
    SHARED_GRANULE,
    /** The application's storage lies where TF-M does not open flash to it. */
    STORAGE_LEFT_SECURE,
    /** What a bootloader write-protects does not end on a block. */
    OFF_PROTECT_BLOCK,
    TOO_LARGE_TO_PROTECT
  }

  public LayoutFault {
    partitions = List.copyOf(partitions);
  }

  static LayoutFault of(Kind kind, Diagnostic diagnostic, Partition... partitions) {
    return new LayoutFault(kind, List.of(partitions), diagnostic);
  }

  /** Returns a partition as messages name it. */
  static String describe(Partition partition) {
    return "`" + partition.name() + "` (" + partition.range() + ")";
  }

  public boolean isError() {
    return diagnostic.severity() == Severity.ERROR;
  }

  /**
   * Tells whether the static file alone is to blame. The application's entry pins nothing, since it
   * takes what is left.
   */
  public boolean liesAmong(List<Partition> statics) {
    int pinned = 0;
    for (Partition partition : partitions) {
      for (Partition entry : statics) {
        if (entry.name().equals(partition.name())
            && !partition.role().has(Role.Trait.APPLICATION)) {
          pinned++;
          break;
        }
      }
    }
    return pinned == partitions.size();
  }

  /** Tells whether any of its partitions has a {@code span}. */
  public boolean involvesContainer() {
    for (Partition partition : partitions) {
      if (partition.isContainer()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the warning for a fault that {@link #liesAmong} the static partitions. */
  public Diagnostic asWarningOfStaticFile() {
    return diagnostic
        .as(Severity.WARNING)
        .hint("the static file fixes these addresses, so `--safe` cannot mend this");
  }
}
