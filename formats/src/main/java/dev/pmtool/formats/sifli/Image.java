package dev.pmtool.formats.sifli;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one {@code --image NAME=PATH} gives a {@code ptab.json}: a project's binary, or a directory
 * of them.
 *
 * @param files not empty; in the order of their names
 */
record Image(String name, Path path, boolean directory, List<Binary> files) {
  Image {
    files = List.copyOf(files);
  }

  /** Returns the images in the order given, less those that it reports as missing or empty. */
  static List<Image> measure(Map<String, Path> paths, InputFiles inputs, Log log) {
    List<Image> images = new ArrayList<>();
    for (Map.Entry<String, Path> given : paths.entrySet()) {
      try {
        images.add(measure(given.getKey(), given.getValue(), inputs));
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    return images;
  }

  private static Image measure(String name, Path path, InputFiles inputs) {
    if (!Files.isDirectory(inputs.resolve(path))) {
      Binary file = Binary.measure(new ImageName(name, ""), path, inputs);
      return new Image(name, path, false, List.of(file));
    }
    List<Binary> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(inputs.resolve(path))) {
      for (String file : entries.map(entry -> entry.getFileName().toString()).sorted().toList()) {
        files.add(Binary.measure(new ImageName(name, file), path.resolve(file), inputs));
      }
    } catch (IOException e) {
      throw Binary.unreadable(name, path, e);
    }
    if (files.isEmpty()) {
      throw Binary.unusable(name, path, "an empty directory");
    }
    return new Image(name, path, true, files);
  }

  /** Returns the file that a table's name for it stands for. */
  Optional<Binary> file(ImageName wanted) {
    return files.stream().filter(file -> file.name().file().equals(wanted.file())).findFirst();
  }
}
