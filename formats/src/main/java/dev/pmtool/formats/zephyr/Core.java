package dev.pmtool.formats.zephyr;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One core of a build.
 *
 * @param name such as {@code CPUNET}; empty for the main core
 * @param file where the layout was read from
 * @param images those that run on it, the main one first
 */
public record Core(String name, Path file, Layout layout, List<Linked> images) {
  /**
   * An image and where it lies.
   *
   * @param partition the one that its code starts in, if the build says
   */
  public record Linked(Image image, Optional<Partition> partition) {}

  public Core {
    images = List.copyOf(images);
  }
}
