package dev.pmtool.cli.solve;

import dev.pmtool.cli.layout.ShippedLayout;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.solver.Solver;
import java.nio.file.Path;
import java.util.List;

/** {@code pm solve}: from rules to addresses, in pm's own form and in Nordic's. */
public final class SolveCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Give every partition of the rule files an address, and write partitions.yml,"
                  + " regions.yml, pm.config and pm_config.h.",
              "The memories come from the first of --regions, --regions-file, --soc,"
                  + " CONFIG_FLASH_SIZE and its like, --dts, and a frozen static file. The flags of"
                  + " Nordic's partition_manager.py work too.")
          .example("pm solve --soc nrf52840")
          .example("pm solve boot/pm.yml pm.yml --config build/.config --image boot")
          .example("pm solve --static pm_static.yml")
          .example(
              """
              pm solve --input-files pm.yml --regions flash_primary --flash_primary-size 0x100000 \\
                  --flash_primary-placement-strategy complex \\
                  --output-partitions partitions.yml --output-regions regions.yml\
              """);
  private final ProblemArguments inputs = new ProblemArguments(syntax);
  private final OutputArguments outputs = new OutputArguments(syntax);
  private final Argument<Path> shipped =
      syntax.option(
          "--against",
          "SHIPPED",
          Converter.PATH,
          "Fail if devices that shipped with this layout cannot take the new one.");
  private final Flag quiet = syntax.flag("-q --quiet", "Print only warnings and errors.");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void prepare(List<String> arguments) {
    inputs.prepare(arguments);
  }

  @Override
  public void run(Invocation invocation) {
    outputs.validate();
    Log log = invocation.log();

    Problem problem = inputs.read(invocation);
    Layout layout = Solver.solve(problem, log).layout();
    if (shipped.isGiven()) {
      ShippedLayout.guard(shipped.value(), layout, invocation);
    }
    OutputFiles files = outputs.render(layout, log);
    outputs.addDepfile(files, invocation.inputs());
    List<Path> changed = invocation.write(files);

    if (!quiet.isSet() && !outputs.isNordicForm()) {
      invocation.print(Summary.of(layout, files.paths(), changed, invocation));
    }
  }
}
