package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  @TempDir Path folder;

  /** A run that fails early would leave the rest of its classes out of the archive unnoticed. */
  @Test
  void runsEveryCommandToItsEnd() throws IOException {
    List<List<String>> commandLines = Training.prepare(folder);

    Workspace work = new Workspace(folder);
    for (List<String> commandLine : commandLines) {
      Workspace.Result result = work.pm(commandLine.toArray(String[]::new));
      int expected = commandLine.contains("refused.yml") ? 1 : 0;
      assertThat(result.status()).as("%s: %s", commandLine, result.err()).isEqualTo(expected);
    }
    assertThat(Subcommand.values())
        .allMatch(
            command ->
                commandLines.stream()
                    .anyMatch(line -> Collections.indexOfSubList(line, command.words()) == 0));
  }
}
