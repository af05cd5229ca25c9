package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds pm to the files of an earlier release, which users keep in their repositories. In {@code
 * testdata/compatibility}, {@code written/} is what that release wrote, and {@code understood/} is
 * what it read in those files, as JSON. Neither may ever be rewritten.
 */
class CompatibilityTest {
  private static final Path RELEASE = Workspace.project("testdata/compatibility");

  private Workspace workspace;

  @BeforeEach
  void copyTheRelease(@TempDir Path directory) throws IOException {
    workspace = new Workspace(directory);
    Scripts.copy(RELEASE, workspace, "");
  }

  @Test
  void itsFilesOpenWhole() throws IOException {
    Scripts.copy(RELEASE.resolve("written"), workspace, "out");

    String messages = Scripts.run("read.commands", workspace);

    assertThat(messages).doesNotContain("unknown");
    assertEveryLayoutIsUnderstoodAsBefore(Set.of());
  }

  @Test
  void itsInputsKeepTheirAddresses() throws IOException {
    Scripts.run("write.commands", workspace);
    // A frozen ESP-IDF table now also pins the bytes below it; `pm diff` compares that one below.
    workspace.write("out/esp/pm_static.yml", workspace.read("written/esp/pm_static.yml"));
    Scripts.run("read.commands", workspace);

    // An overlay's nodes may get the further labels that a newer SDK looks for.
    assertEveryLayoutIsUnderstoodAsBefore(Set.of("dts_label", "dts_labels"));
    assertThat(workspace.path("out/table.bin"))
        .hasSameBinaryContentAs(workspace.path("written/table.bin"));
    for (String file : List.of("pm_config.h", "pm.config", "net/pm_config.h", "net/pm.config")) {
      assertThat(workspace.read("out/" + file).lines())
          .containsAll(workspace.read("written/" + file).lines().toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "partitions.yml, out/partitions.yml",
    "pm_static.yml, out/partitions.yml",
    "solved.json, out/partitions.yml",
    "mapped.overlay, out/mapped.overlay",
    "fixed.overlay, out/fixed.overlay",
    "net/partitions.yml, out/net/partitions.yml",
    "table.bin, table.csv",
    "esp.json, table.csv",
    "esp/pm_static.yml, table.csv",
    "esp/pm_static.yml, out/esp/pm_static.yml",
    "sifli.json, ptab.json",
    "sifli/pm_static.yml, ptab.json",
    "board.json, board.dts",
    "board/pm_static.yml, board.dts"
  })
  void aDeviceThatShippedWithItTakesTheSameLayoutAsAnUpdate(String shipped, String update)
      throws IOException {
    Scripts.run("write.commands", workspace);

    String json =
        workspace.pm("diff", "written/" + shipped, update, "--format", "json").succeeded().out();

    assertThat(new ObjectMapper().readTree(json).findValuesAsText("verdict"))
        .as(json)
        .allMatch("harmless"::equals);
  }

  private void assertEveryLayoutIsUnderstoodAsBefore(Set<String> exceptKeys) throws IOException {
    List<Path> files = Scripts.filesUnder(workspace.path("understood"));
    assertThat(Scripts.filesUnder(workspace.path("json"))).isNotEmpty().isEqualTo(files);
    ObjectMapper json = new ObjectMapper();
    for (Path file : files) {
      assertKeeps(
          json.readTree(workspace.read("understood/" + file)),
          json.readTree(workspace.read("json/" + file)),
          exceptKeys,
          file.toString());
    }
  }

  /** An object may gain keys. Nothing else may change. */
  private static void assertKeeps(
      JsonNode before, JsonNode now, Set<String> exceptKeys, String path) {
    if (before.isObject()) {
      for (Map.Entry<String, JsonNode> field : before.properties()) {
        String key = field.getKey();
        if (!exceptKeys.contains(key)) {
          assertKeeps(field.getValue(), now.path(key), exceptKeys, path + "/" + key);
        }
      }
    } else if (before.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(before.size());
      for (int i = 0; i < before.size(); i++) {
        assertKeeps(before.get(i), now.path(i), exceptKeys, path + "/" + i);
      }
    } else {
      assertThat(now.toString()).as(path).isEqualTo(before.toString());
    }
  }
}
