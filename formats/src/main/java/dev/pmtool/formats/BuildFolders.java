package dev.pmtool.formats;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a build folder of any format, in place of a layout file. */
public final class BuildFolders {
  private BuildFolders() {}

  /**
   * Returns the layout of each core, the main one first.
   *
   * @throws Refusal if no format knows the folder, or a file in it is malformed
   */
  public static List<CoreLayout> read(Path folder, Context context) {
    List<String> known = new ArrayList<>();
    for (Format format : Formats.ALL) {
      List<CoreLayout> cores = format.readFolder(folder, context);
      if (!cores.isEmpty()) {
        Formats.refuseForeignAmendments(format, folder, context);
        return cores;
      }
      if (!format.folderDescription().isEmpty()) {
        known.add(format.folderDescription());
      }
    }
    Diagnostic error =
        Diagnostic.error(
            Code.MISSING, Position.of(folder), "this is no build folder that pm knows");
    for (String description : known) {
      error = error.note("pm reads " + description);
    }
    throw new Refusal(error.hint("configure the build first, or name a layout file"));
  }
}
