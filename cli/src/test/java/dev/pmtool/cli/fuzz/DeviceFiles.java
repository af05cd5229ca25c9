package dev.pmtool.cli.fuzz;

import dev.pmtool.analysis.check.Faults;
import dev.pmtool.analysis.check.LayoutFault;
import dev.pmtool.analysis.check.SlotRoom;
import dev.pmtool.formats.json.LayoutJsonReader;
import dev.pmtool.formats.json.LayoutJsonWriter;
import dev.pmtool.formats.ncs.PartitionsFile;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.source.SourceFile;
import java.util.List;

/** Takes a fuzzed regions file and layout through the checks, and through JSON. */
final class DeviceFiles {
  private DeviceFiles() {}

  /** The text is a regions file, and after a form feed a {@code partitions.yml}. */
  static void check(String text) {
    String[] parts = (text + "\f").split("\f", 3);
    Log log = new Log();
    Device device = Device.of(RegionsFile.read(SourceFile.of("regions.yml", parts[0]), log));
    List<Partition> partitions =
        PartitionsFile.read(SourceFile.of("partitions.yml", parts[1]), log).stream()
            .filter(partition -> device.region(partition.region()).isPresent())
            .toList();
    for (SwapMode mode : SwapMode.values()) {
      Device booting = new Device(device.regions(), Boot.UNKNOWN.withMode(mode));
      Layout layout = Roles.assign(new Layout(booting, partitions));
      Layout copy =
          Roles.assign(
              LayoutJsonReader.read(SourceFile.of("a.json", LayoutJsonWriter.write(layout)), log));
      SlotRoom.of(layout);
      if (!kinds(layout).equals(kinds(copy))) {
        throw new AssertionError("broken: JSON keeps all that the faults depend on");
      }
    }
  }

  static void checkJson(SourceFile file) {
    Layout layout = Roles.assign(LayoutJsonReader.read(file, new Log()));
    SlotRoom.of(layout);
    SourceFile copy = SourceFile.of("copy.json", LayoutJsonWriter.write(layout));
    if (!kinds(layout).equals(kinds(Roles.assign(LayoutJsonReader.read(copy, new Log()))))) {
      throw new AssertionError("broken: JSON keeps all that the faults depend on");
    }
  }

  private static List<LayoutFault.Kind> kinds(Layout layout) {
    return Faults.assuming(layout).stream().map(LayoutFault::kind).toList();
  }
}
