package dev.pmtool.cli.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares pm with gcc on generated files; {@code -Dpm.gcc.files=N} asks for a longer run. */
class GccComparisonTest {
  private static final int FILES = Integer.getInteger("pm.gcc.files", 100);

  @Test
  void givesWhatGccGives(@TempDir Path directory) {
    Tools.assumeInstalled("gcc");
    assumeFalse(Tools.run(directory, "gcc", "--version").out().contains("clang"), "gcc is Clang");
    Workspace workspace = new Workspace(directory);
    int accepted = 0;
    for (int seed = 0; seed < FILES; seed++) {
      String file = new ProgramGenerator(seed).file();
      workspace.write("pm.yml", file);
      Workspace.Result gcc =
          Tools.run(directory, "gcc -x assembler-with-cpp -E -P -undef -w pm.yml".split(" "));
      Workspace.Result pm = workspace.pm("preprocess", "pm.yml");
      String context = "seed " + seed + ":\n" + file + gcc.err() + pm.err();
      assertThat(pm.status()).as(() -> context).isEqualTo(gcc.status());
      if (gcc.status() == 0) {
        // Beside a `##` that joins nothing, gcc's blanks follow no rule that pm copies.
        boolean exact = !file.contains("##");
        assertThat(lines(pm.out(), exact)).as(() -> context).isEqualTo(lines(gcc.out(), exact));
        accepted++;
      }
    }
    assertThat(accepted).isGreaterThan(FILES / 2);
  }

  private static List<String> lines(String output, boolean exact) {
    return output
        .lines()
        .map(String::stripTrailing)
        .filter(line -> !line.isEmpty())
        .map(line -> exact ? line : line.replaceAll("(?<=[^\\w ]) +|(?<=\\S) +(?=[^\\w ])", ""))
        .toList();
  }
}
