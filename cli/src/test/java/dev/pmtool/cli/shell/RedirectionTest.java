package dev.pmtool.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Main;
import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs pm as a process of its own, with descriptors that a shell has sent to a file. */
@DisabledOnOs(OS.WINDOWS)
class RedirectionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo first > log; \"$@\" /dev/stdout >> log; echo last >> log",
        "{ echo first; \"$@\" /dev/stdout; echo last; } > log",
        "echo first > log; \"$@\" /dev/fd/3 3>> log; echo last >> log"
      })
  void whatTheShellWroteIsKept(String script, @TempDir Path folder) {
    Workspace workspace = new Workspace(folder).write("in.yml", "app: {address: 0, size: 4096}");
    String frozen = workspace.pm("freeze", "in.yml").succeeded().out();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");

    Tools.run(
            folder,
            "sh",
            "-c",
            script,
            "sh",
            java,
            "-cp",
            classPath,
            Main.class.getName(),
            "freeze",
            "in.yml",
            "-o")
        .succeeded();

    assertThat(workspace.read("log")).isEqualTo("first\n" + frozen + "last\n");
  }
}
