package dev.pmtool.formats.spi;

import dev.pmtool.model.layout.Layout;
import java.util.List;

/**
 * The layout of one core of a device, and the images that were built for it.
 *
 * @param core such as {@code CPUNET}; empty for the main core
 */
public record CoreLayout(String core, Layout layout, List<ImageFile> images) {
  public CoreLayout {
    images = List.copyOf(images);
  }

  /** Returns the layout of the main core, or of a chip's only core. */
  public static CoreLayout main(Layout layout, List<ImageFile> images) {
    return new CoreLayout("", layout, images);
  }

  public CoreLayout withLayout(Layout other) {
    return new CoreLayout(core, other, images);
  }
}
