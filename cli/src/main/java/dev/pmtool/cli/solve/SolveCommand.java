package dev.pmtool.cli.solve;

import dev.pmtool.cli.layout.ShippedLayout;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.ReservedPartitions;
import dev.pmtool.solver.Solution;
import java.nio.file.Path;
import java.util.List;

/** {@code pm solve}: from rules to addresses, in pm's own form and in Nordic's. */
public final class SolveCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Give every partition of the rule files an address, and write partitions.yml,"
                  + " regions.yml, pm.config and pm_config.h.",
              "The memories come from the first of --regions, --regions-file, --soc,"
                  + " CONFIG_FLASH_SIZE and its like, --dts, a frozen static file, and a regions.yml beside the first rule file. The flags of"
                  + " Nordic's partition_manager.py work too.")
          .example("pm solve --safe --soc nrf52840 --swap move")
          .example("pm solve boot/pm.yml pm.yml --config build/.config --image boot")
          .example("pm solve --static pm_static.yml")
          .example(
              """
              pm solve --input-files pm.yml --regions flash_primary --flash_primary-size 0x100000 \\
                  --flash_primary-placement-strategy complex \\
                  --output-partitions partitions.yml --output-regions regions.yml\
              """);
  private final SolverChoice solver = new SolverChoice(syntax);
  private final ProblemArguments inputs = new ProblemArguments(syntax);
  private final OutputArguments outputs = new OutputArguments(syntax);
  private final ShippedLayout shipped = new ShippedLayout(syntax);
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
    Log log = invocation.log();
    outputs.validate();

    SolveInputs given = inputs.read(invocation);
    outputs.requirePossible(given, log);

    Solution solution = solver.solve(given, log);
    Layout layout = ReservedPartitions.addUnused(solution.layout());

    shipped.guard(layout, given.facts(), invocation);
    solver.warnOfFaults(layout, given, log);

    OutputFiles files = outputs.render(layout, given.board(), invocation);
    List<Path> changed = invocation.write(files);

    String advice = given.board().advice(layout);
    if (!quiet.isSet() && !outputs.isNordicForm()) {
      invocation.print(
          Summary.of(layout, solution.remarks(), files.paths(), changed, invocation) + advice);
    } else if (!advice.isEmpty()) {
      invocation.progress(advice.strip());
    }
  }
}
