package dev.pmtool.formats.spi;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a format is given besides its file or layout.
 *
 * @param regions those that the user stated, if any
 * @param facts what else the user said about the device. A reader need not apply them
 * @param environment the variables of the process
 */
public record Context(
    Purpose purpose,
    List<Region> regions,
    Facts facts,
    Option.Values options,
    Map<String, String> environment,
    InputFiles inputs,
    Log log) {
  /** The image that a file is written for, which several formats ask. */
  public static final Option<String> IMAGE =
      Option.text("--image", "NAME", "Write the file for this image.");

  /** Why a layout is read, which decides what becomes of things that are not plainly partitions. */
  public enum Purpose {
    /** To show it: they are left out. */
    INSPECT,
    /** The same, and the reader also reports the faults that only its own file can show. */
    CHECK,
    /** To write it in another format: they are left out, and listed in a warning. */
    CONVERT,
    /** To compare it: they count as partitions, and the file must place every partition. */
    COMPARE;

    public boolean isInspection() {
      return this == INSPECT || this == CHECK;
    }
  }

  public Context {
    regions = List.copyOf(regions);
  }

  /** Returns the context for the layout that devices shipped with, which nothing amends. */
  public Context forShipped() {
    Option.Values unamended =
        new Option.Values() {
          @Override
          public <T> List<T> all(Option<T> option) {
            return option instanceof Amendment ? List.of() : options.all(option);
          }
        };
    return new Context(purpose, regions, facts.withoutFlags(), unamended, environment, inputs, log);
  }

  /** Gives a layout the size of flash that the user stated, where its file does not say. */
  public Layout withStatedFlash(Layout layout) {
    Optional<Region> stated = Device.of(regions).region(Region.FLASH);
    List<Region> onChip = layout.regions().stream().filter(Region::isOnChipFlash).toList();
    if (stated.isEmpty() || onChip.size() != 1 || !onChip.get(0).inferred()) {
      return layout;
    }
    Region flash = onChip.get(0);
    return layout.withDevice(
        layout.device().with(flash.withExtent(flash.base(), stated.get().size())));
  }
}
