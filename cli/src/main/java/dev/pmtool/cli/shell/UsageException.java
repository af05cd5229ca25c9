package dev.pmtool.cli.shell;

/** The command line is wrong in a way that parsing alone cannot see. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message, null, false, false);
  }
}
