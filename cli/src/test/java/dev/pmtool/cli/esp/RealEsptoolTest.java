package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the esptool on the PATH with no chip. The port is a file that does not exist, so an esptool
 * that fails to open it has accepted the whole command line.
 */
class RealEsptoolTest {
  private static final String PORT_FAILED = "Could not open";

  private Workspace workspace;

  @BeforeEach
  void writeTable(@TempDir Path folder) {
    Tools.assumeInstalled("esptool");
    workspace =
        new Workspace(folder)
            .env("PATH", System.getenv("PATH"))
            .write("t.csv", "log, data, fat, 0x9000, 8K\nfw, app, factory, , 1M\n")
            .write("in.bin", "data");
  }

  private Workspace.Result parttool(String arguments) {
    return workspace.pm(("esp parttool --port ./no-port " + arguments).split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get_partition_info -n log",
        "--esptool-read-args no-progress -f t.csv read_partition -n log --output=-x.bin",
        "--esptool-args chip=esp32c3 no-stub --esptool-erase-args force -b 0x1c200 -f t.csv erase_partition -d",
        "--esptool-write-args no-progress force -f t.csv write_partition -n log --input in.bin"
      })
  void takesEachCommandLineAsFarAsThePort(String arguments) {
    assertThat(parttool(arguments).refused(PORT_FAILED).err()).doesNotContain("Deprecated");
  }

  @Test
  void anUnknownWriteOptionIsFoundBeforeThePortIsOpened() {
    Workspace.Result result =
        parttool("--esptool-write-args no-such -f t.csv write_partition -n log --input in.bin");

    assertThat(result.refused("--no-such", "nothing has been erased").err())
        .doesNotContain(PORT_FAILED);
  }

  @Test
  void pmRefusesTheHexFilesThatEsptoolWrites() {
    esptool("merge-bin", "--format", "hex", "-o", "in.img", "0x9000", "in.bin");

    parttool("-f t.csv write_partition -n log --input in.img").refused("Intel HEX");
  }

  @Test
  void pmFindsAPartitionInAnImageThatEsptoolMerged() {
    workspace.pm("esp", "gen", "t.csv", "t.bin").succeeded();
    esptool("merge-bin", "-o", "merged.bin", "0x8000", "t.bin", "0x10000", "in.bin");

    Workspace.Result result =
        workspace.pm("esp", "parttool", "--image", "merged.bin", "get_partition_info", "-d");

    assertThat(result.succeeded().out()).isEqualTo("0x10000 0x100000\n");
  }

  private void esptool(String... arguments) {
    String line = "esptool --chip esp32 " + String.join(" ", arguments);
    Tools.run(workspace.path(""), line.split(" ", -1)).succeeded();
  }
}
