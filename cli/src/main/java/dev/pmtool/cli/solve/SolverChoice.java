package dev.pmtool.cli.solve;

import dev.pmtool.analysis.check.SolveWarnings;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.solver.Solution;
import dev.pmtool.solver.Solver;
import dev.pmtool.solver.safe.SafeSolver;

/** {@code --safe}: which solver a command uses. */
final class SolverChoice {
  private final Flag safe;

  SolverChoice(Syntax syntax) {
    safe =
        syntax.flag(
            "--safe",
            "Solve for the device: whole erase sectors, slots that MCUboot accepts, and the most room for an update. Without it, the addresses are Partition Manager's.");
  }

  Solution solve(SolveInputs given, Log log) {
    if (!safe.isSet()) {
      return Solver.solve(given.problem(), log);
    }
    given.board().requireFlash();
    return SafeSolver.solve(given.problem(), log);
  }

  /** Warns of what would fail on the device. The safe solver has checked its own result. */
  void warnOfFaults(Layout layout, SolveInputs given, Log log) {
    if (!safe.isSet()) {
      SolveWarnings.report(layout, given.problem().statics(), log);
    }
    given.board().check(layout, given.config(), log);
  }
}
