package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.io.OutputFiles;

/** {@code pm sifli ftab}. */
public final class FtabCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Generate the flash table, which tells a SiFli chip where each program is stored and"
                  + " runs: ftab.c from a ptab.json, or ftab.bin from a ptab.yaml.")
          .example(
              "pm sifli ftab ptab.json --image main=main.bin --image bootloader=boot.bin -o ftab.c")
          .example("pm sifli ftab ptab.yaml --image dfu=dfu.bin -o ftab.bin");
  private final TableArguments table =
      new TableArguments(
          syntax,
          "for a version 2 table, for a 55 chip with no bootloader, and often for --sdk 2.5");
  private final ImageArguments images = new ImageArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    byte[] contents = table.read(invocation).flashTable(images.paths(), table.output());
    invocation.write(new OutputFiles().add(table.output(), contents));
  }
}
