package dev.pmtool.formats.starter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The JSON Schema of rule, static and regions files, which editors use and pm does not. */
public final class Schema {
  public static final String FILE_NAME = "pm.schema.json";

  private static final String POINTER = "# yaml-language-server: $schema=" + FILE_NAME;

  /** The first line of a rule file, which tells an editor of the schema beside it. */
  static final String RULES_LINE = POINTER + "\n";

  /** The same for a regions file. */
  public static final String REGIONS_LINE = POINTER + "#/definitions/regionsFile\n";

  private Schema() {}

  public static byte[] content() {
    try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(FILE_NAME))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
