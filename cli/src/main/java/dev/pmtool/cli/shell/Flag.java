package dev.pmtool.cli.shell;

import picocli.CommandLine.Model.OptionSpec;

/** An option that takes no value. */
public final class Flag {
  private final OptionSpec spec;

  Flag(OptionSpec spec) {
    this.spec = spec;
  }

  public boolean isSet() {
    return Boolean.TRUE.equals(spec.getValue());
  }
}
