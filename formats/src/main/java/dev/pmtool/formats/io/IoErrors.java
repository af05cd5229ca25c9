package dev.pmtool.formats.io;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Words a failed file operation for the user. */
public final class IoErrors {
  private IoErrors() {}

  /** Returns a refusal such as "cannot read `x`: no such file". */
  public static Refusal cannot(String verb, Path path, IOException cause, Position at) {
    return new Refusal(Code.IO, at, "cannot " + verb + " `" + path + "`: " + reason(cause));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return "`" + inTheWay.getFile() + "` is a file, not a folder";
    }
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }
}
