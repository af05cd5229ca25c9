package dev.pmtool.cli.shell;

import java.util.List;

/** The command line is wrong in a way that parsing alone cannot see. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message, null, false, false);
  }

  /** Returns the complaint about a word that is none of those allowed. */
  public static UsageException notOneOf(String given, List<String> choices) {
    return new UsageException("`" + given + "` is not one of " + String.join(", ", choices));
  }

  /** Returns the same complaint, about the value of an argument. */
  public UsageException in(String argument) {
    return new UsageException(argument + ": " + getMessage());
  }
}
