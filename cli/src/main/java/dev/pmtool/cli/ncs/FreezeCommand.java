package dev.pmtool.cli.ncs;

import dev.pmtool.cli.layout.LayoutArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.ncs.FrozenFile;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.Optional;

/** {@code pm freeze}: a static file that holds every address of a layout. */
public final class FreezeCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Write a static file that holds every address of a layout, whatever the rules become."
                  + " Commit it when a product ships, and solve with --static from then on.")
          .example("pm freeze build/partitions.yml -o pm_static.yml");
  private final Argument<Path> file =
      syntax.parameter("LAYOUT", Converter.PATH, "A layout file, such as build/partitions.yml.");
  private final Argument<Path> output =
      syntax.option("-o --output", "FILE", Converter.PATH, "Write here instead of to stdout.");
  private final LayoutArguments layouts = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Layout layout = layouts.readToFreeze(file.value(), invocation);
    String text = FrozenFile.write(layout, invocation.log());
    if (output.isGiven()) {
      Optional<SourceFile> old = invocation.inputs().readOutput(output.value());
      old.ifPresent(pinned -> FrozenFile.warnOfMoves(pinned, text, invocation.log()));
    }
    invocation.emit(output.optional(), text);
  }
}
