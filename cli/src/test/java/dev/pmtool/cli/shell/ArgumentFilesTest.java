package dev.pmtool.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentFilesTest {
  @TempDir Path folder;

  private List<String> expand(String... arguments) {
    return ArgumentFiles.expand(List.of(arguments), folder);
  }

  @Test
  void eachLineIsOneArgumentAsItStands() {
    new Workspace(folder)
        .write("args", "my rules.yml\r\n \r\n-DA=\"b\"\r\nC:\\é\r\n@args".getBytes(UTF_16));

    assertThat(expand("solve", "@args", "-q"))
        .containsExactly("solve", "my rules.yml", "-DA=\"b\"", "C:\\é", "@args", "-q");
  }

  @Test
  void aWordStaysIfAFileHasItsVeryNameOrNoneHasTheRest() {
    new Workspace(folder).write("args", "-q").write("@args", "");

    assertThat(expand("@args", "@absent", "@", "@\0"))
        .containsExactly("@args", "@absent", "@", "@\0");
  }

  @Test
  void theCommandMayBeInTheFileToo() {
    Workspace workspace = new Workspace(folder).write("args", "preprocess\npm.yml\n-DA=2\n");

    assertThat(workspace.write("pm.yml", "a: A\n").pm("@args").succeeded().out()).contains("a: 2");
  }
}
