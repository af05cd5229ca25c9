package dev.pmtool.model.rule;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Extras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a rule file says about one partition. A null component was not written.
 *
 * @param region as written or else the default for the name, which has the name's position
 * @param size as written, or else from {@code CONFIG_PM_PARTITION_SIZE_<NAME>}
 * @param placement its keys in the order written, which decides what counts as a twin; empty for a
 *     container
 * @param alignBeside alignments written beside {@code placement} instead of in it
 * @param span makes it a container, even when the list is empty
 * @param subPartitions the suffixes of a container's equal shares
 * @param faults the keys that could not be read, which count as not written
 */
public record Definition(
    Name name,
    Name region,
    @Nullable Amount size,
    @Nullable Amount address,
    List<Placement> placement,
    List<Placement.Align> alignBeside,
    @Nullable References span,
    @Nullable References inside,
    @Nullable References shareSize,
    List<Name> subPartitions,
    Extras extras,
    List<Fault> faults) {

  public Definition {
    placement = List.copyOf(placement);
    alignBeside = List.copyOf(alignBeside);
    subPartitions = List.copyOf(subPartitions);
    faults = List.copyOf(faults);
  }

  /** Returns the definition of a partition about which nothing is written. */
  public static Definition bare(Name name, Name region) {
    return new Definition(
        name,
        region,
        null,
        null,
        List.of(),
        List.of(),
        null,
        null,
        null,
        List.of(),
        Extras.NONE,
        List.of());
  }

  /** Returns the definition with nothing but what passes through to the outputs. */
  public Definition withoutRules() {
    return new Definition(
        name, region, null, null, List.of(), List.of(), null, null, null, List.of(), extras,
        List.of());
  }

  /** Tells whether a size is written, be it one that could not be read. */
  public boolean statesSize() {
    for (Fault fault : faults) {
      if (fault.subject() == Fault.Subject.SIZE) {
        return true;
      }
    }
    return size != null;
  }

  public Definition renamed(Name newName, Name newRegion) {
    return new Definition(
        newName,
        newRegion,
        size,
        address,
        placement,
        alignBeside,
        span,
        inside,
        shareSize,
        subPartitions,
        extras,
        faults);
  }

  public Definition withSize(Amount other) {
    return new Definition(
        name,
        region,
        other,
        address,
        placement,
        alignBeside,
        span,
        inside,
        shareSize,
        subPartitions,
        extras,
        faults);
  }

  public Definition withPlacement(List<Placement> keys, List<Placement.Align> beside) {
    return new Definition(
        name,
        region,
        size,
        address,
        keys,
        beside,
        span,
        inside,
        shareSize,
        subPartitions,
        extras,
        faults);
  }

  /** Returns the region of a partition that names none. */
  public static String defaultRegion(String partition) {
    return partition.endsWith("_sram") ? Region.SRAM : Region.FLASH;
  }
}
