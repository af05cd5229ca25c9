package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command changes a file that it has read. */
class InputProtectionTest {
  @TempDir Path directory;
  private Workspace workspace;

  @BeforeEach
  void writeInputs() throws IOException {
    workspace =
        new Workspace(directory)
            .write("x.csv", "nvs, data, nvs, 0x9000, 0x3000\n")
            .write("flash.bin", new byte[0xc000])
            .write("pm.yml", "boot: {size: 0x1000, placement: {before: app}}\n")
            .write("static.yml", "boot: {address: 0, size: 0x1000, region: flash_primary}\n")
            .write("board.dts", "/dts-v1/;\n/ { };\n");
    Files.createSymbolicLink(workspace.path("link.csv"), Path.of("x.csv"));
    workspace.pm("solve", "pm.yml", "--soc", "nrf52840").succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "x.csv, esp gen x.csv x.csv",
    "x.csv, esp gen x.csv build/../x.csv",
    "x.csv, esp gen x.csv link.csv",
    "x.csv, esp parttool --image flash.bin -f x.csv read_partition -n nvs --output x.csv",
    "x.csv, convert x.csv --to json -o x.csv",
    "x.csv, report x.csv -o x.csv",
    "board.dts, dts macros --dts board.dts -o board.dts",
    "build/regions.yml, freeze build/partitions.yml -o build/regions.yml",
    "pm.yml, solve pm.yml --soc nrf52840 --depfile pm.yml",
    "static.yml, solve --static static.yml --soc nrf52840 --output-partitions static.yml --output-regions r.yml",
    "build/regions.yml, output --input-partitions build/partitions.yml --input-regions build/regions.yml --config-file build/regions.yml"
  })
  void refusesToOverwriteAnInput(String input, String commandLine) {
    String before = workspace.read(input);
    workspace.pm(commandLine.split(" ", -1)).refused("would overwrite the input `" + input + "`");
    assertThat(workspace.read(input)).isEqualTo(before);
  }

  @Test
  void takesAnOutputAsAnInputIfItStaysTheSame() {
    Workspace.Result result =
        workspace.pm("solve", "pm.yml", "--regions-file", "build/regions.yml");
    assertThat(result.succeeded().out()).containsPattern("Unchanged: .*regions.yml");
  }
}
