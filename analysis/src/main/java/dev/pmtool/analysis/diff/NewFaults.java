package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.check.Faults;
import dev.pmtool.analysis.check.LayoutFault;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the errors that an update's layout has on the device, and the shipped layout had not. */
final class NewFaults {
  private final Pairing pairing;

  NewFaults(Pairing pairing) {
    this.pairing = pairing;
  }

  /** Judges both layouts by all that either knows of the device, since there is only one. */
  List<LayoutFault> find() {
    Layout shipped = pairing.before().layout();
    Layout update = pairing.after().layout();
    Boot boot = update.device().boot().orElse(shipped.device().boot());
    // Only the update's word counts for NVS, since it may have changed to another driver.
    boolean nvs = update.device().settingsOnNvs();
    Device before = new Device(shipped.regions(), boot, nvs);
    Device after = new Device(update.regions(), boot, nvs);
    for (Map.Entry<String, String> names : pairing.memories().pairs().entrySet()) {
      Region old = shipped.region(names.getKey()).orElseThrow();
      Region fresh = update.region(names.getValue()).orElseThrow();
      before = before.with(old.preferring(fresh));
      // An area that the update does not reserve may have been released.
      after = after.with(fresh.completedBy(old.withMemory(old.memory().withReserved(List.of()))));
    }
    List<LayoutFault> errors = errors(update.withDevice(after));
    if (errors.isEmpty()) {
      return errors;
    }
    Set<List<Object>> had = new HashSet<>();
    for (LayoutFault fault : errors(shipped.withDevice(before))) {
      fault
          .partitions()
          .forEach(old -> had.add(List.of(fault.kind(), pairing.memories().ofOld(old))));
    }
    return errors.stream().filter(fault -> isNew(fault, had)).toList();
  }

  private static List<LayoutFault> errors(Layout layout) {
    return Faults.known(layout).stream().filter(LayoutFault::isError).toList();
  }

  /**
   * Tells whether the shipped layout lacked a fault. It had it if each partition concerned, or one
   * at the same addresses, had a fault of that kind. A fault wholly among partitions that a partial
   * shipped file leaves out cannot be judged, and is not new.
   */
  private boolean isNew(LayoutFault fault, Set<List<Object>> had) {
    Memories memories = pairing.memories();
    boolean judged = !pairing.oldIsPartial();
    boolean old = true;
    for (Partition fresh : fault.partitions()) {
      Optional<Partition> was = pairing.counterparts().inOld(fresh);
      judged |= was.isPresent();
      old &=
          had.contains(List.of(fault.kind(), memories.ofNew(fresh)))
              || (was.isPresent()
                  && had.contains(List.of(fault.kind(), memories.ofOld(was.get()))));
    }
    return judged && !old;
  }
}
