package dev.pmtool.formats.sifli;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;

/** One file of an image, of which only the path and the size matter. */
public record Binary(ImageName name, Path path, long size) {
  /**
   * Measures a file.
   *
   * @throws Refusal if there is no file at the path, or it is empty
   */
  public static Binary measure(ImageName name, Path path, InputFiles inputs) {
    try {
      if (!Files.readAttributes(inputs.resolve(path), BasicFileAttributes.class).isRegularFile()) {
        throw unusable(name.toString(), path, "not a file");
      }
    } catch (IOException e) {
      throw unreadable(name.project(), path, e);
    }
    long size = inputs.size(path, Position.COMMAND_LINE);
    if (size == 0) {
      throw unusable(name.toString(), path, "empty");
    }
    return new Binary(name, path, size);
  }

  /** Returns the refusal of an image's path, which is what the last argument says. */
  public static Refusal unusable(String name, Path path, String what) {
    return new Refusal(
        Code.BAD_VALUE,
        Position.COMMAND_LINE,
        "the image `" + name + "`, `" + path + "`, is " + what);
  }

  static Refusal unreadable(String name, Path path, IOException cause) {
    return IoErrors.cannot(
        "read the image `" + name + "` from", path, cause, Position.COMMAND_LINE);
  }

  /** Tells whether a file is named as Intel HEX. */
  public static boolean isHex(Path path) {
    return hasExtension(path, ".hex");
  }

  boolean isHex() {
    return isHex(path);
  }

  /**
   * Reports it if it is too large.
   *
   * @param place what stores it, such as "its region"
   */
  public void checkFits(long room, String place, Position at, Log log) {
    // The size of Intel HEX text says little about the size of its data.
    if (!isHex() && size > room) {
      log.report(
          Diagnostic.error(
                  Code.NO_SPACE,
                  at,
                  "the image `%s` takes %s, but %s holds %s"
                      .formatted(name, Bytes.amount(size), place, Bytes.amount(room)))
              .note("`" + path + "` is too large by " + Bytes.amount(size - room)));
    }
  }

  /** Warns if it is named as the linker's output, from which the binary has yet to be made. */
  public void warnIfElf(Log log) {
    if (hasExtension(path, ".elf") || hasExtension(path, ".axf")) {
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  Position.of(path),
                  "this is taken for the raw binary of `" + name + "`, but is named as an ELF file")
              .hint("give the .bin file; a chip cannot start an ELF file"));
    }
  }

  private static boolean hasExtension(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
