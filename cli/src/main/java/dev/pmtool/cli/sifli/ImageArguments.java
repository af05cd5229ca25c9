package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.NamedPath;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The {@code --image} options. */
final class ImageArguments {
  private final Argument<NamedPath> images;

  ImageArguments(Syntax syntax) {
    images =
        syntax.option(
            "--image",
            "NAME=PATH",
            text -> NamedPath.parse(text, "NAME=PATH"),
            "A project's binary, or the directory of its binaries. Give one for each project.");
  }

  boolean isGiven() {
    return images.isGiven();
  }

  /** Returns each image's path by its name, in the order given. */
  Map<String, Path> paths() {
    Map<String, Path> paths = new LinkedHashMap<>();
    for (NamedPath image : images.values()) {
      if (paths.put(image.name(), image.path()) != null) {
        throw new UsageException("--image: `" + image.name() + "` is given twice");
      }
    }
    return paths;
  }
}
