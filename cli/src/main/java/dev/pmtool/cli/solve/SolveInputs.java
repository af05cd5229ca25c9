package dev.pmtool.cli.solve;

import dev.pmtool.cli.dts.SolveBoard;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.preprocessor.Macros;
import java.util.List;

/**
 * All that a command that solves has read.
 *
 * @param facts what options and macros say of the device; the problem already has them
 * @param config the Kconfig symbols and other macros that the rule files saw
 */
record SolveInputs(Problem problem, Facts facts, SolveBoard board, List<Macros> config) {
  SolveInputs {
    config = List.copyOf(config);
  }
}
