package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.sifli.PtabHeader;

/** {@code pm sifli header}. */
public final class HeaderCommand implements Command {
  private final Syntax syntax =
      new Syntax("Generate ptab.h, the macros for each region of a SiFli partition table.")
          .example("pm sifli header ptab.json --exec bootloader -o build/ptab.h");
  private final TableArguments table = new TableArguments(syntax, "for a version 2 table");
  private final Argument<String> exec =
      syntax.option(
          "--exec",
          "NAME",
          Converter.TEXT,
          "The program being built, whose region CODE_START_ADDR names (default: main).");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    String header =
        PtabHeader.write(
            table.read(invocation),
            exec.optional().orElse("main"),
            table.device(),
            invocation.log());
    table.write(header, invocation);
  }
}
