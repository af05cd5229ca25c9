package dev.pmtool.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Many layouts can meet one set of rules, and devices depend on the one that pm chose. Each line of
 * a file here has a seed, and the outcome that the rules drawn from that seed must keep.
 */
class SameAddressesTest {
  /** Where that commit refused pinned partitions that do fit, the line has today's layout. */
  @Test
  void aPlainSolveChoosesAsCommit25ccaeeDid() throws IOException {
    assertOutcomes("plain-layouts.txt", DrawnRules::of);
  }

  /** Seeds that need a long search are left out. {@code OptimalityTest} judges the room. */
  @Test
  void aSafeSolveKeepsItsChoice() throws IOException {
    assertOutcomes("safe-layouts.txt", DrawnProduct::of);
  }

  private static void assertOutcomes(String file, LongFunction<Sketch> draw) throws IOException {
    Path folder = Path.of("").toAbsolutePath().resolveSibling("testdata/compatibility");
    List<String> lines = Files.readAllLines(folder.resolve(file));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      long seed = Long.parseLong(line.substring(0, line.indexOf(':')));
      assertThat(seed + ": " + outcome(draw.apply(seed))).isEqualTo(line);
    }
  }

  /** Returns each partition as {@code name@address+size}, or else the kind of the first error. */
  static String outcome(Sketch sketch) {
    try {
      return sketch.solve().layout().partitions().stream()
          .map(partition -> partition.name() + "@" + partition.address() + "+" + partition.size())
          .sorted()
          .collect(Collectors.joining(" "));
    } catch (Refusal refusal) {
      Diagnostic first =
          refusal.diagnostics().stream()
              .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
              .findFirst()
              .orElseThrow();
      return first.code().name();
    }
  }
}
