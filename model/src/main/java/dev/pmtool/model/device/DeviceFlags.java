package dev.pmtool.model.device;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a command line says about the memories. It beats every other source. */
public record DeviceFlags(
    List<Erase> eraseSizes, List<Size> sizes, List<Reserve> reserved, List<String> released) {
  public static final DeviceFlags NONE =
      new DeviceFlags(List.of(), List.of(), List.of(), List.of());

  private static final Position AT = Position.COMMAND_LINE;

  /** An {@code --erase-size}; with no region, it is for each flash region that it fits. */
  public record Erase(String region, SectorList sectors) {}

  /**
   * A flag such as {@code --write-size}. With no region, that one is for all flash, and the others
   * for on-chip flash.
   */
  public record Size(String region, MemorySize which, long bytes) {}

  /** A {@code --reserve}. */
  public record Reserve(String region, ReservedArea area) {}

  public DeviceFlags {
    eraseSizes = List.copyOf(eraseSizes);
    sizes = List.copyOf(sizes);
    reserved = List.copyOf(reserved);
    released = List.copyOf(released);
  }

  /**
   * Returns the device as the flags amend it. One that names a region beats one that does not, and
   * otherwise the later wins.
   *
   * @throws Refusal if a flag names something that the device lacks, or does not suit its region
   */
  public Device applyTo(Device given) {
    Device device = given;
    for (boolean named : new boolean[] {false, true}) {
      for (Erase flag : eraseSizes) {
        device = flag.region().isEmpty() == named ? device : apply(flag, device);
      }
      for (Size flag : sizes) {
        device = flag.region().isEmpty() == named ? device : apply(flag, device);
      }
    }
    for (Reserve flag : reserved) {
      device = without(flag.area().name(), device);
      Region region = region(flag.region(), "--reserve", device);
      List<ReservedArea> areas = new ArrayList<>(region.memory().reserved());
      areas.add(flag.area());
      device = device.with(region.withMemory(region.memory().withReserved(areas)));
    }
    List<String> known = device.reservedNames();
    for (String name : released) {
      if (!known.contains(name)) {
        throw new Refusal(
            Diagnostic.error(
                    Code.UNDEFINED,
                    AT,
                    "`--release` names `" + name + "`, which is no reserved area")
                .note(
                    known.isEmpty()
                        ? "nothing is reserved"
                        : "the reserved areas are " + Words.listed(known))
                .suggesting(name, known));
      }
      device = without(name, device);
    }
    if (!reserved.isEmpty()) {
      ReservedArea.validate(device.regions());
    }
    return device;
  }

  private static Device apply(Erase flag, Device device) {
    List<Region> regions = new ArrayList<>();
    if (flag.region().isEmpty()) {
      for (Region region : device.regions()) {
        if (region.memory().isFlash() && flag.sectors().fits(region)) {
          regions.add(region);
        }
      }
    }
    if (!flag.region().isEmpty()) {
      regions.add(region(flag.region(), "--erase-size", device));
    } else if (regions.isEmpty()) {
      // Setting the list on a region that it does not fit gives the error with both sizes.
      regions.addAll(mainFlash(device));
    }
    Device result = device;
    for (Region region : regions) {
      result =
          result.with(
              region.withMemory(region.memory().withSectors(flag.sectors().in(region, AT))));
    }
    return result;
  }

  private static Device apply(Size flag, Device device) {
    List<Region> regions = new ArrayList<>();
    if (!flag.region().isEmpty()) {
      regions.add(region(flag.region(), "--" + flag.which().key().replace('_', '-'), device));
    } else if (flag.which() == MemorySize.WRITE_SIZE) {
      regions.addAll(flash(device));
    } else {
      regions.addAll(mainFlash(device));
    }
    Device result = device;
    for (Region region : regions) {
      result = result.with(region.withMemory(flag.which().set(region.memory(), flag.bytes())));
    }
    return result;
  }

  private static List<Region> flash(Device device) {
    List<Region> regions = new ArrayList<>();
    for (Region region : device.regions()) {
      if (region.memory().isFlash()) {
        regions.add(region);
      }
    }
    return regions;
  }

  /** Returns on-chip flash; where nothing shows which that is, all flash. */
  private static List<Region> mainFlash(Device device) {
    Optional<Region> main = device.regionMeant(Region.FLASH);
    return main.isPresent() ? List.of(main.get()) : flash(device);
  }

  private static Device without(String area, Device device) {
    Device result = device;
    for (Region region : device.regions()) {
      List<ReservedArea> kept = new ArrayList<>();
      for (ReservedArea other : region.memory().reserved()) {
        if (!other.name().equals(area)) {
          kept.add(other);
        }
      }
      result = result.with(region.withMemory(region.memory().withReserved(kept)));
    }
    return result;
  }

  private static Region region(String name, String flag, Device device) {
    Optional<Region> region = device.regionMeant(name);
    if (region.isPresent()) {
      return region.get();
    }
    List<String> names = new ArrayList<>();
    for (Region other : device.regions()) {
      names.add(other.name());
    }
    throw new Refusal(
        Diagnostic.error(
                Code.UNDEFINED,
                AT,
                "`" + flag + "` names `" + name + "`, which is no region of the layout")
            .note(names.isEmpty() ? "it has no regions" : "its regions are " + Words.listed(names))
            .suggesting(name, names));
  }
}
