package dev.pmtool.cli.shell;

import java.nio.file.Path;

/** An argument of the form {@code NAME=PATH}. */
public record NamedPath(String name, Path path) {
  /** Splits at the first {@code =}, or throws a {@link UsageException} that shows the form. */
  public static NamedPath parse(String text, String form) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new UsageException("`" + text + "` is not " + form);
    }
    return new NamedPath(
        text.substring(0, equals), Converter.PATH.convert(text.substring(equals + 1)));
  }
}
