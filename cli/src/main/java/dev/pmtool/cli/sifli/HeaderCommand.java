package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.sifli.Core;

/** {@code pm sifli header}. */
public final class HeaderCommand implements Command {
  private final Syntax syntax =
      new Syntax("Generate ptab.h, the macros for each region of a SiFli partition table.")
          .example("pm sifli header ptab.json --exec bootloader -o build/ptab.h")
          .example("pm sifli header ptab.yaml --overlay ptab.overlay.yaml -o build/ptab.h");
  private final TableArguments table = new TableArguments(syntax, "for a version 2 table");
  private final Argument<String> exec =
      syntax.option(
          "--exec",
          "NAME",
          Converter.TEXT,
          "The program being built, whose region CODE_START_ADDR names (default: main).");
  private final Argument<Core> core =
      syntax.option(
          "--core",
          "hcpu|lcpu|acpu",
          Converter.oneOf(Core.values()),
          "For a version 3 table: the core whose `main` or `dfu` is being built (default: hcpu).");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    if (core.isGiven()) {
      table.warnUnlessVersion3(core.name(), invocation.log());
    }
    String header =
        table
            .read(invocation)
            .header(exec.optional().orElse("main"), core.optional().orElse(Core.HCPU));
    invocation.write(new OutputFiles().add(table.output(), header));
  }
}
