package dev.pmtool.esp;

import java.io.IOException;

/**
 * An operation was refused, or esptool failed. The message gives each cause as {@code pm} would
 * print it, and is for people: its wording may change.
 */
public final class ParttoolException extends IOException {
  private static final long serialVersionUID = 1;

  ParttoolException(String message, Throwable cause) {
    super(message, cause);
  }
}
