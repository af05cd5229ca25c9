package dev.pmtool.cli.hex;

import dev.pmtool.cli.layout.LayoutArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.NamedPath;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.hex.Assignment;
import dev.pmtool.formats.hex.HexMerge;
import dev.pmtool.model.layout.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code pm merge-hex}: merges images into the file that is flashed. */
public final class MergeHexCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Merge the Intel HEX or ELF files of a layout's partitions into merged.hex, and into one"
                  + " file for each container that has content.",
              "Where files overlap, an explicit one wins; otherwise that of the container or the"
                  + " larger partition does.")
          .example(
              "pm merge-hex build/partitions.yml --hex mcuboot=boot.hex --hex app=app.hex --out"
                  + " build");
  private final Argument<Path> layoutFile =
      syntax.parameter("LAYOUT", Converter.PATH, "A layout file, such as partitions.yml.");
  private final Argument<Assignment> implicit =
      syntax.option(
          "--hex", "PARTITION=FILE", text -> assignment(text, false), "An image as it was built.");
  private final Argument<Assignment> explicit =
      syntax.option(
          "--explicit",
          "PARTITION=FILE",
          text -> assignment(text, true),
          "A file that overrides those of --hex, such as a signed image.");
  private final Argument<Path> out =
      syntax.option("--out", "DIR", Converter.PATH, "The folder to write into. Required.");
  private final Flag allowOutside =
      syntax.flag("--allow-outside", "Keep data outside its partition, such as UICR records.");
  private final LayoutArguments layoutArguments = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Path folder = out.value();
    List<Assignment> assignments = new ArrayList<>(implicit.values());
    assignments.addAll(explicit.values());
    if (assignments.isEmpty()) {
      throw new UsageException("there is nothing to merge: give --hex or --explicit");
    }
    Layout layout = layoutArguments.read(layoutFile.value(), invocation);
    HexMerge merge =
        HexMerge.of(
            layout, assignments, allowOutside.isSet(), invocation.inputs(), invocation.log());
    invocation.write(merge.files(folder));
  }

  private static Assignment assignment(String text, boolean explicit) {
    NamedPath given = NamedPath.parse(text, "PARTITION=FILE");
    return new Assignment(given.name(), given.path(), explicit);
  }
}
