package dev.pmtool.cli.layout;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.ncs.FrozenFile;
import dev.pmtool.formats.ncs.PartitionManagerFormat;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code pm convert}: writes a layout in another format, without moving a byte. */
public final class ConvertCommand implements Command {
  /** Finds the format that {@code --to} names. */
  private static final class Target implements Converter.Choice<Format> {
    @Override
    public Format convert(String text) {
      for (Format format : Formats.ALL) {
        if (!text.isEmpty() && format.name().equals(text)) {
          return format;
        }
      }
      throw UsageException.notOneOf(text, choices());
    }

    @Override
    public List<String> choices() {
      return Formats.ALL.stream()
          .map(Format::name)
          .filter(name -> !name.isEmpty())
          .sorted()
          .toList();
    }
  }

  private final Syntax syntax =
      new Syntax(
              "Write a layout in another format, with the same addresses. What that format cannot"
                  + " hold is listed in a warning; what it needs and the layout lacks is an error"
                  + " that names the flag to give.")
          .example("pm convert build/partitions.yml --to dts -o pm.overlay")
          .example("pm convert partitions.yml --to dts --node external_flash=mx25r64 --image app")
          .example("pm convert build/partitions.yml --to ld --image app -o memory.x")
          .example("pm convert board.dts --to json");
  private final Argument<Path> file =
      syntax.parameter("LAYOUT", Converter.PATH, "A layout file of any format.");
  private final Argument<Format> target =
      syntax.option(
          "--to",
          "FORMAT",
          new Target(),
          "Required: " + String.join(", ", new Target().choices()) + ".");
  private final Argument<Path> output =
      syntax.option("-o --output", "FILE", Converter.PATH, "Write here instead of to stdout.");
  private final FormatOptions options = new FormatOptions(syntax);
  private final LayoutArguments layouts;

  public ConvertCommand() {
    Formats.ALL.forEach(format -> options.declare(format.writeOptions()));
    layouts = new LayoutArguments(syntax);
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    refuseOptionsOfOtherFormats(target.value());
    Context context = layouts.context(Context.Purpose.CONVERT, invocation);
    Layout layout =
        LayoutSource.read(file.value(), context, invocation).onlyLayout(invocation.log());
    boolean freezes = target.value() instanceof PartitionManagerFormat;
    String text =
        target.value().write(freezes ? LayoutSource.pinned(layout, context) : layout, context);
    if (freezes && output.isGiven()) {
      Optional<SourceFile> old = invocation.inputs().readOutput(output.value());
      old.ifPresent(pinned -> FrozenFile.warnOfMoves(pinned, text, invocation.log()));
    }
    invocation.emit(output.optional(), output.isGiven() ? text : invocation.shownLines(text));
  }

  private void refuseOptionsOfOtherFormats(Format wanted) {
    for (Format format : Formats.ALL) {
      for (Option<?> option : format.writeOptions()) {
        if (!wanted.writeOptions().contains(option) && !options.all(option).isEmpty()) {
          List<String> takers =
              Formats.ALL.stream()
                  .filter(other -> other.writeOptions().contains(option))
                  .map(Format::name)
                  .toList();
          throw new UsageException(option.name() + " needs --to " + String.join(" or ", takers));
        }
      }
    }
  }
}
