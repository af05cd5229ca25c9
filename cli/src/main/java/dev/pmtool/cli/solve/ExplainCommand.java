package dev.pmtool.cli.solve;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.solver.explain.Explanation;
import java.util.List;

/** {@code pm explain}: why a partition has its address and size. */
public final class ExplainCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Say why a partition lies at its address with its size, rule by rule. It also explains"
                  + " padding (EMPTY_n), and why a partition was left out.",
              "The inputs are those of `pm solve`. No file is written.")
          .example("pm explain settings_storage --soc nrf52840")
          .example("pm explain EMPTY_0 boot/pm.yml pm.yml --config build/.config");
  private final Argument<String> partition =
      syntax.parameter("PARTITION", Converter.TEXT, "The partition to explain.");
  private final SolverChoice solver = new SolverChoice(syntax);
  private final ProblemArguments inputs = new ProblemArguments(syntax);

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
    Explanation explanation =
        solver.solve(inputs.read(invocation), invocation.log()).explain(partition.value());
    invocation.print(ExplanationText.of(explanation, invocation.inputs()));
  }
}
