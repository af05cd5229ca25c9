package dev.pmtool.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code pm solve --safe} ends with a layout or a refusal, however odd its input. */
class OddProblemTest {
  private static final int CASES = Integer.getInteger("pm.oddCases", 200);

  @TempDir Path folder;

  @Test
  void solvesOrRefusesEachProblem() {
    List<Integer> statuses = new ArrayList<>();
    for (int seed = 0; seed < CASES; seed++) {
      String problem = OddProblem.of(seed);
      Workspace work = new Workspace(folder.resolve("case" + seed));
      assertThatCode(() -> statuses.add(SafeSolves.solve(work, problem).status()))
          .as(problem)
          .doesNotThrowAnyException();
    }
    assertThat(statuses).filteredOn(status -> status == 0).hasSizeGreaterThan(CASES / 10);
  }
}
