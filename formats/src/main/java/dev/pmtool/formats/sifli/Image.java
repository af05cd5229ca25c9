package dev.pmtool.formats.sifli;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one {@code --image NAME=PATH} gives: a project's binary, or a directory of them.
 *
 * @param files not empty; in the order of their names
 */
public record Image(String name, Path path, boolean directory, List<Binary> files) {
  /** One file, of which only the path and size matter. */
  record Binary(ImageName name, Path path, long size) {
    boolean isHex() {
      return hasExtension(".hex");
    }

    /** Tells whether it is the linker's output, from which the binary is made. */
    boolean isElf() {
      return hasExtension(".elf") || hasExtension(".axf");
    }

    private boolean hasExtension(String extension) {
      return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
  }

  public Image {
    files = List.copyOf(files);
  }

  /**
   * Measures a file, or the files of a directory.
   *
   * @throws Refusal if there is nothing at the path, or it is empty
   */
  public static Image measure(String name, Path path, InputFiles inputs) {
    try {
      if (!Files.isDirectory(inputs.resolve(path))) {
        return new Image(name, path, false, List.of(binary(new ImageName(name, ""), path, inputs)));
      }
      List<Binary> files = new ArrayList<>();
      for (String file : list(inputs.resolve(path))) {
        files.add(binary(new ImageName(name, file), path.resolve(file), inputs));
      }
      if (files.isEmpty()) {
        throw unusable(name, path, "an empty directory");
      }
      return new Image(name, path, true, files);
    } catch (IOException e) {
      throw IoErrors.cannot("read the image `" + name + "` from", path, e, Position.COMMAND_LINE);
    }
  }

  private static List<String> list(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  private static Binary binary(ImageName name, Path path, InputFiles inputs) throws IOException {
    if (!Files.readAttributes(inputs.resolve(path), BasicFileAttributes.class).isRegularFile()) {
      throw unusable(name.toString(), path, "not a file");
    }
    long size = inputs.size(path, Position.COMMAND_LINE);
    if (size == 0) {
      throw unusable(name.toString(), path, "empty");
    }
    return new Binary(name, path, size);
  }

  private static Refusal unusable(String name, Path path, String what) {
    return new Refusal(
        Code.BAD_VALUE,
        Position.COMMAND_LINE,
        "the image `" + name + "`, `" + path + "`, is " + what);
  }

  /** Returns the file that a table's name for it stands for. */
  Optional<Binary> file(ImageName wanted) {
    return files.stream().filter(file -> file.name().file().equals(wanted.file())).findFirst();
  }
}
