package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.sifli.FtabSource;

/** {@code pm sifli ftab}. */
public final class FtabCommand implements Command {
  private final Syntax syntax =
      new Syntax("Generate ftab.c, which tells a SiFli chip where each program is stored and runs.")
          .example(
              "pm sifli ftab ptab.json --image main=main.bin --image bootloader=boot.bin -o ftab.c");
  private final TableArguments table =
      new TableArguments(syntax, "for a version 2 table, and for a 55 chip with no bootloader");
  private final ImageArguments images = new ImageArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    String source =
        FtabSource.write(
            table.read(invocation), images.measure(invocation), table.device(), invocation.log());
    table.write(source, invocation);
  }
}
