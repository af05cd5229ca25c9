package dev.pmtool.formats.sifli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Makes the files of a firmware build from one table, of whichever version. Each method reports
 * every mistake that it finds, and then throws a {@link dev.pmtool.model.diag.Refusal}.
 *
 * <p>Images are the {@code --image NAME=PATH} options, in the order given.
 */
public interface Generator {
  /** Returns {@code ptab.h} for the build of one program. */
  String header(String program, Core core);

  /** Returns the contents of the file that holds the flash table: C source, or a binary. */
  byte[] flashTable(Map<String, Path> images, Path output);

  /** Returns what a flash script writes, in order. */
  List<Download> downloads(Map<String, Path> images);
}
