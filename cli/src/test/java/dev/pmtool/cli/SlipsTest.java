package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes that anyone makes, none of which may pass in silence. */
class SlipsTest {
  private static final String STORE = "store: {size: 16K, placement: {before: end}}\n";

  private Workspace workspace;

  @BeforeEach
  void writeProject(@TempDir Path folder) {
    workspace =
        new Workspace(folder)
            .write("pm.yml", STORE)
            .write("regions.yml", "flash_primary: {size: 1M}\n");
  }

  private String solveWithStatic(String text) {
    return workspace
        .write("static.yml", text)
        .pm("solve", "--static", "static.yml")
        .succeeded()
        .err();
  }

  @Test
  void regionsComeFromBesideTheFirstRuleFile() {
    workspace.write("sub/pm.yml", STORE).write("sub/regions.yml", "flash_primary: {size: 2M}");

    workspace.pm("solve", "sub/pm.yml", "pm.yml").succeeded();

    assertThat(workspace.read("build/pm.config")).contains("PM_STORE_END_ADDRESS=0x200000");
  }

  @Test
  void aFrozenFileComesBeforeTheRegionsBesideTheRules() {
    workspace.pm("solve").succeeded();
    String frozen = workspace.read("build/partitions.yml");
    assertThat(solveWithStatic(frozen)).isEmpty();

    workspace.write("regions.yml", "flash_primary: {size: 2M}");

    assertThat(solveWithStatic(frozen)).contains("inferred", "0x0..0x100000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# store: {address: 0, size: 4K}\n", "{}"})
  void anEmptyStaticFilePinsNothing(String text) {
    assertThat(solveWithStatic(text)).contains("static.yml: warning", "pins nothing");
  }

  @Test
  void aRuleThatOutgrowsItsStaticPartitionKeepsTheStaticSize() {
    assertThat(solveWithStatic("store: {address: 0xf8000, size: 32K}")).isEmpty();

    assertThat(solveWithStatic("store: {address: 0xfe000, size: 8K}"))
        .contains("pm.yml:1:", "16 KiB", "8 KiB", "static.yml:1:");
    assertThat(workspace.read("build/pm.config")).contains("PM_STORE_SIZE=0x2000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "align: {start: 0x1000} | packing gives 0x100",
        "align: {end: 0x1000} | packing gives 0x300",
        "align_next: 0x1000 | packing gives 0x300",
        "align: {start: 0x100} | ''"
      })
  void aPackedRegionWarnsOfAnAlignmentThatItMisses(String rule, String warning) {
    workspace
        .write("regions.yml", "flash_primary: {size: 1M}\nnor: {size: 1M}")
        .write(
            "pm.yml",
            """
            a: {size: 0x100, region: nor}
            b: {size: 0x200, region: nor, placement: {%s}}
            c: {size: 0x100, region: nor}
            """
                .formatted(rule));

    String messages = workspace.pm("solve").succeeded().err();

    assertThat(messages).contains(warning);
    assertThat(messages.isEmpty()).isEqualTo(warning.isEmpty());
    assertThat(workspace.read("build/pm.config")).contains("PM_B_ADDRESS=0x100\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {STORE, "#include <a.h>\n/* A note: read it. */\na:\n  size: A ? B : C\n"})
  void aRuleFileIsNoLayout(String rules) {
    workspace.write("pm.yml", rules);

    workspace.pm("check", "pm.yml").refused("rule file", "`pm solve`");
    workspace.pm("report", "pm.yml").refused("rule file", "`pm solve`");
  }

  @Test
  void freezingOverAStaticFileNamesWhatWouldMove() {
    String shipped = "store: {address: 0xfe000, size: 8K}\nkeys: {address: 0xfd000, size: 4K}\n";
    workspace.write("static.yml", shipped).pm("solve").succeeded();
    String layout = "build/partitions.yml";

    workspace.pm("freeze", layout, "-o", "static.yml", "--strict").refused("`store`", "`keys`");
    assertThat(workspace.read("static.yml")).isEqualTo(shipped);

    assertThat(workspace.pm("freeze", layout, "-o", "static.yml").succeeded().err())
        .contains("warning", "0xfe000..0x100000", "becomes 0xfc000..0x100000");
    assertThat(workspace.pm("freeze", layout, "-o", "static.yml").succeeded().err()).isEmpty();
  }
}
