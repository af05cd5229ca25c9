package dev.pmtool.cli.shell;

import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Notes where the values of an option's latest use begin. */
final class LastUse implements IParameterPreprocessor {
  private int start;

  int start() {
    return start;
  }

  @Override
  public boolean preprocess(
      Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
    start = option.originalStringValues().size();
    return false;
  }
}
