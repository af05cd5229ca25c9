package dev.pmtool.cli.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreprocessCommandTest {
  @TempDir Path directory;

  @Test
  void printsTheTextWithEveryKindOfDefinition() {
    Workspace.Result result =
        new Workspace(directory)
            .write("my inc/sizes.h", "\uFEFF#define A \\\r\n 1\r\n")
            .write(".config", "CONFIG_B=0x2\n")
            .write(
                "pm.yml", "#include <autoconf.h>\n#include <sizes.h>\nx:\n  y: [A, CONFIG_B, C, D]")
            .pm("preprocess", "pm.yml", "-I", "my inc", "--config", ".config", "-DC=3", "-D", "D");
    assertThat(result.succeeded().out()).isEqualTo("x:\n  y: [1, 0x2, 3, 1]\n");
  }

  @Test
  void printsNothingOfAFileWithAnError() {
    Workspace.Result result =
        new Workspace(directory).write("pm.yml", "a: 1\n#error stop\n").pm("preprocess", "pm.yml");
    assertThat(result.refused("pm.yml:2:1", "#error stop").out()).isEmpty();
  }
}
