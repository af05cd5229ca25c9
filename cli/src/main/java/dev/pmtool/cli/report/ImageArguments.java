package dev.pmtool.cli.report;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.NamedPath;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.hex.HexReader;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.report.Images;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import java.util.List;

/** The images that show how full partitions are. */
final class ImageArguments {
  /** Stands for the partition of a HEX file that is placed by its addresses alone. */
  private static final String ANYWHERE = "";

  private final Argument<NamedPath> hexFiles;
  private final Argument<NamedPath> binaries;

  ImageArguments(Syntax syntax) {
    hexFiles =
        syntax.option(
            "--hex",
            "[PARTITION=]FILE",
            ImageArguments::hexFile,
            "Show how full this Intel HEX file makes the partitions.");
    binaries =
        syntax.option(
            "--bin",
            "PARTITION=FILE",
            text -> NamedPath.parse(text, "PARTITION=FILE"),
            "The same for a binary.");
  }

  /** A {@code =} after a slash belongs to the path, as in {@code ./a=b.hex}. */
  private static NamedPath hexFile(String text) {
    return text.matches("(?s)[^/\\\\=]*=.*")
        ? NamedPath.parse(text, "PARTITION=FILE")
        : new NamedPath(ANYWHERE, Converter.PATH.convert(text));
  }

  Images read(List<Layout> layouts, Invocation invocation) {
    InputFiles inputs = invocation.inputs();
    Images images = new Images(layouts, invocation.log());
    for (NamedPath hex : hexFiles.values()) {
      if (hex.name().equals(ANYWHERE)) {
        images.addHex(hex.path(), HexReader.read(hex.path(), inputs));
      } else {
        images.addHex(hex.name(), hex.path(), HexReader.read(hex.path(), inputs));
      }
    }
    for (NamedPath binary : binaries.values()) {
      images.addBinary(
          binary.name(), binary.path(), inputs.size(binary.path(), Position.COMMAND_LINE));
    }
    return images;
  }
}
