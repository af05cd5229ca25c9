package dev.pmtool.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random rules, regions and static files, through the real commands. */
class RandomRulesTest {
  private static final String REGIONS =
      """
      flash_primary: {size: 4096, base_address: 0x10000, device: flash}
      sram_primary: {size: 2048, base_address: 0x20008000}
      nor: {size: 8192, placement_strategy: %s}
      """;
  private static final String[] NAMES = {"a", "b", "c", "d", "x", "y", "app", "absent"};

  private final Random random = new Random(1);

  @Test
  void aLayoutSurvivesFreezingWhateverTheRulesBecome(@TempDir Path folder) {
    Workspace workspace = new Workspace(folder).write("none.yml", "");
    int solved = 0;
    for (int round = 0; round < 60; round++) {
      String rules = rules();
      workspace.write("pm.yml", rules).write("pinned.yml", statics());
      workspace.write("chip.yml", REGIONS.formatted(pick("start_to_end", "end_to_start")));
      Workspace.Result first =
          workspace.pm("solve", "--regions-file", "chip.yml", "--static", "pinned.yml");
      assertThat(first.err()).as(rules).doesNotContain("bug in pm", "internal error");
      if (first.status() == 0) {
        solved++;
        workspace.pm("freeze", "build/partitions.yml", "-o", "frozen.yml").succeeded();
        List<String> shipped = places(workspace);
        workspace.pm("solve", "--regions-file", "chip.yml", "--static", "frozen.yml").succeeded();
        assertThat(places(workspace)).as(rules).isEqualTo(shipped);
        workspace.pm("solve", "none.yml", "--static", "frozen.yml").succeeded();
        assertThat(places(workspace)).as(rules).isEqualTo(shipped);
      }
    }
    assertThat(solved).isGreaterThan(20);
  }

  private static List<String> places(Workspace workspace) {
    return workspace
        .read("build/pm.config")
        .lines()
        .filter(line -> line.contains("_ADDRESS="))
        .toList();
  }

  private String rules() {
    StringBuilder rules = new StringBuilder();
    for (String name : List.of("a", "b", "c", "d")) {
      rules.append(
          "%s: {size: %s, region: %s, placement: {%s%s}%s}\n"
              .formatted(
                  name,
                  pick("0", "16", "100", "256"),
                  region(),
                  pick(
                      "after: start",
                      "before: end",
                      "before: " + reference(),
                      "after: " + reference()),
                  pick("", "", ", align: {start: 64}", ", align: {end: 48}", ", align_next: 128"),
                  pick(
                      "",
                      "",
                      ", inside: [x, y]",
                      ", share_size: " + reference(),
                      ", address: 512")));
    }
    rules.append("x: {region: %s, span: [%s]}\n".formatted(region(), pick("a", "b, app", "")));
    rules.append("y: {region: %s, span: [x, %s]}\n".formatted(region(), pick("c", "app")));
    return rules + pick("", "", "app: {size: 512}", "app: {placement: {after: a}}");
  }

  private String statics() {
    return pick(
        "",
        "a: {address: 0x10000, size: 256}",
        "keys: {address: 0x10f00, size: 128}",
        "b: {address: 256, size: 256, region: nor}");
  }

  private String region() {
    return pick("flash_primary", "flash_primary", "sram_primary", "nor");
  }

  private String reference() {
    return pick("[%s, %s]", "{one_of: [%s, %s, app]}").formatted(pick(NAMES), pick(NAMES));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
