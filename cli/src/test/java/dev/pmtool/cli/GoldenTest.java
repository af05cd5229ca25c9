package dev.pmtool.cli;

import static dev.pmtool.cli.Scripts.filesUnder;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds pm to the very bytes that it wrote before. Each folder of {@code testdata/golden} has input
 * files and a {@code commands} file; what those commands write to {@code out/} must equal {@code
 * expected/}.
 */
class GoldenTest {
  private static final Path GOLDEN = Workspace.project("testdata/golden");

  static List<String> folders() throws IOException {
    try (Stream<Path> entries = Files.list(GOLDEN)) {
      return entries
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("folders")
  void writesTheExpectedFiles(String name, @TempDir Path directory) throws IOException {
    Workspace workspace = new Workspace(directory);
    Scripts.copy(GOLDEN.resolve(name), workspace, "");

    Scripts.run("commands", workspace);

    Path expected = workspace.path("expected");
    Path out = workspace.path("out");
    assertThat(filesUnder(out)).isNotEmpty().isEqualTo(filesUnder(expected));
    for (Path file : filesUnder(out)) {
      // Latin-1 has a character for every byte, so binary files compare exactly too.
      assertThat(Files.readString(out.resolve(file), ISO_8859_1))
          .as("%s; if the change is meant, run `testdata/golden/rewrite %s`", file, name)
          .isEqualTo(Files.readString(expected.resolve(file), ISO_8859_1));
    }
  }
}
