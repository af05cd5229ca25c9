package dev.pmtool.cli.report;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.NamedPath;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.hex.ImageReader;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.report.map.Images;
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
            "Show how full this Intel HEX or ELF file makes the partitions.");
    binaries =
        syntax.option(
            "--bin",
            "PARTITION=FILE",
            text -> NamedPath.parse(text, "PARTITION=FILE"),
            "The same for a binary or an ELF file.");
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
        images.addHex(hex.path(), ImageReader.read(hex.path(), inputs).ranges());
      } else {
        images.addHex(hex.name(), hex.path(), ImageReader.read(hex.path(), inputs).ranges());
      }
    }
    for (NamedPath binary : binaries.values()) {
      long size = inputs.size(binary.path(), Position.COMMAND_LINE);
      if (ImageReader.isElf(binary.path(), inputs)) {
        images.addHex(
            binary.name(), binary.path(), ImageReader.read(binary.path(), inputs).ranges());
      } else {
        images.addBinary(binary.name(), binary.path(), size);
      }
    }
    return images;
  }
}
