package dev.pmtool.cli.shell;

import java.nio.file.Path;

/** An argument of the form {@code NAME=PATH}. */
public record NamedPath(String name, Path path) {
  /** Splits at the first {@code =}, or throws a {@link UsageException}. */
  public static NamedPath parse(String text) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw new UsageException("`" + text + "` is not a name, `=` and a path");
    }
    return new NamedPath(
        text.substring(0, equals), Converter.PATH.convert(text.substring(equals + 1)));
  }
}
