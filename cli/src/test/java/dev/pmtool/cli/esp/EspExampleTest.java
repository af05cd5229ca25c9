package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of {@code docs/esp-idf.md} as the page writes it. */
class EspExampleTest {
  private Workspace workspace;
  private String page;

  @BeforeEach
  void copyExample(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    page = Files.readString(Workspace.project("docs/esp-idf.md"));
    for (String file : List.of("testdata/esp/pm.yml", "testdata/esp/regions.yml")) {
      workspace.write(file, Files.readString(Workspace.project(file)));
    }
  }

  private String firstBlock(String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  /** Runs commands, none of which may warn, and returns what the last one prints. */
  private String run(String commands) {
    String printed = "";
    for (String command : commands.lines().toList()) {
      Workspace.Result result = workspace.pm(command.substring("pm ".length()).split(" ", -1));
      assertThat(result.succeeded().err()).doesNotContain("warning");
      printed = result.out();
    }
    return printed;
  }

  @Test
  void printsWhatThePageShows() {
    assertThat(run(firstBlock("sh"))).isEqualTo(firstBlock("csv"));
  }

  @Test
  void theSlotsFollowTheSizeOfTheFlash() {
    String regions = "testdata/esp/regions.yml";
    workspace.write(regions, workspace.read(regions).replace("4M", "16M"));

    assertThat(run(firstBlock("sh").replace("4MB", "16MB")))
        .contains(
            "app,app,ota_0,0x20000,8000K,",
            "app_1,app,ota_1,0x7f0000,8000K,",
            "storage,data,littlefs,0xfc0000,256K,");
  }

  @Test
  void theLayoutToolsTakeEveryFormOfIt() {
    run(firstBlock("sh"));

    run(
        """
        pm check build/esp/partitions.yml --erase-size 4K
        pm check build/esp/partitions.csv
        pm diff build/esp/partitions.csv build/esp/partition-table.bin
        pm convert build/esp/partition-table.bin --to json -o table.json
        pm convert table.json --to esp-csv -o back.csv
        """);

    assertThat(workspace.read("back.csv")).isEqualTo(firstBlock("csv"));
    assertThat(run("pm report back.csv")).containsPattern("0x0*1f0000 +app_1 +0x1d0000");
  }
}
