package dev.pmtool.formats.esp;

import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The option that gives the size of an ESP chip's flash, as menuconfig and esptool spell it. */
public final class FlashSize extends Option<Long> {
  public static final FlashSize OPTION = new FlashSize();

  private static final List<String> SIZES =
      List.of("1MB", "2MB", "4MB", "8MB", "16MB", "32MB", "64MB", "128MB");

  private FlashSize() {
    super(
        "--flash-size",
        "SIZE",
        "The size of an ESP chip's flash: 1MB, 2MB, 4MB and so on to 128MB.");
  }

  /** Returns regions with {@code flash_primary} at a size; it is added if there is none. */
  public static List<Region> applyTo(List<Region> regions, long size) {
    List<Region> result = new ArrayList<>();
    for (Region old : regions) {
      result.add(old.name().equals(Region.FLASH) ? old.withExtent(old.base(), size) : old);
    }
    if (Device.of(regions).region(Region.FLASH).isEmpty()) {
      result.add(
          Region.of(Region.FLASH, 0, size, Position.COMMAND_LINE)
              .withEraseSize(Entry.SECTOR)
              .withStrategy(Strategy.COMPLEX, null));
    }
    return result;
  }

  @Override
  public Long parse(String text) {
    if (!SIZES.contains(text)) {
      throw new IllegalArgumentException(
          "`" + text + "` is not one of " + String.join(", ", SIZES));
    }
    return 1L << (20 + SIZES.indexOf(text));
  }

  @Override
  public List<String> choices() {
    return SIZES;
  }
}
