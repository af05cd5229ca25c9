package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.sifli.FlashScript;
import java.nio.file.Path;

/** {@code pm sifli flash-script}. */
public final class FlashScriptCommand implements Command {
  private enum Tool {
    JLINK,
    SFTOOL
  }

  private final Syntax syntax =
      new Syntax("Generate a script that downloads each image to the region that stores it.")
          .example(
              "pm sifli flash-script ptab.json --image main=main.bin --tool jlink -o download.jlink");
  private final TableArguments table =
      new TableArguments(syntax, "for a version 2 table, and for sftool");
  private final ImageArguments images = new ImageArguments(syntax);
  private final Argument<Tool> tool =
      syntax.option(
          "--tool", "jlink|sftool", Converter.oneOf(Tool.values()), "What runs it (required).");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Path output = table.output();
    if (tool.value() == Tool.SFTOOL && table.device().isEmpty()) {
      throw new UsageException("--tool sftool needs --device");
    }
    if (!images.isGiven()) {
      throw new UsageException("--image is required");
    }

    InputFiles inputs = invocation.inputs();
    FlashScript script =
        new FlashScript(
            table.read(invocation).downloads(images.paths()),
            image -> ScriptPaths.between(inputs.resolve(output), inputs.resolve(image)),
            invocation.log());
    String text =
        tool.value() == Tool.JLINK ? script.jlink() : script.sftool(table.device().orElseThrow());
    invocation.write(new OutputFiles().add(output, text));
  }
}
