package dev.pmtool.formats.depfile;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** A rule in Make's syntax, as {@code gcc -MD} writes one, which Ninja and CMake also read. */
public final class Depfile {
  private Depfile() {}

  /**
   * Returns the rule, with each input on a line of its own.
   *
   * @throws Refusal if a path holds a character that Make has no way to quote
   */
  public static String write(Path target, List<Path> inputs) {
    StringBuilder text = new StringBuilder(quote(target)).append(':');
    for (Path input : inputs) {
      text.append(" \\\n  ").append(quote(input));
    }
    return text.append('\n').toString();
  }

  private static String quote(Path path) {
    String name = path.toString().replace(File.separatorChar, '/');
    StringBuilder quoted = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isISOControl(c) || c == '\\' || c == ';') {
        throw new Refusal(
            Code.LOSSY,
            Position.of(path),
            "a depfile cannot name a path with `;`, a backslash or a control character");
      }
      boolean afterDrive = i == 1 && File.separatorChar == '\\';
      if (c == ' ' || c == '#' || (c == ':' && !afterDrive)) {
        quoted.append('\\');
      } else if (c == '$') {
        quoted.append('$');
      }
      quoted.append(c);
    }
    return quoted.toString();
  }
}
