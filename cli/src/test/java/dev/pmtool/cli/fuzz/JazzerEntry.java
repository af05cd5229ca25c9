package dev.pmtool.cli.fuzz;

/** The methods that Jazzer calls by name; {@code .ci/fuzz} starts it. */
public final class JazzerEntry {
  private static FuzzTarget target;

  private JazzerEntry() {}

  public static void fuzzerInitialize(String[] arguments) {
    target = FuzzTarget.named(arguments[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.accepts(input);
  }
}
