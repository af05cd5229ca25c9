package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code pm freeze} on a table, and solving with the result. */
class FrozenTableTest {
  private static final String REGIONS = "flash_primary: {size: 8M, placement_strategy: complex}\n";
  private static final String TABLE = "nvs,data,nvs,0x9000,24K,\nfw,app,factory,0x20000,1M,\n";

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    work = new Workspace(folder).write("flash.yml", REGIONS);
  }

  private Workspace.Result pm(String line) {
    return work.pm(line.split(" ", -1));
  }

  private List<String> rows(String layout) {
    return pm("convert " + layout + " --to esp-csv").succeeded().out().lines().skip(2).toList();
  }

  private List<String> solveFrozen(String table, String rules) {
    work.write("t.csv", table).write("rules.yml", rules);
    pm("freeze t.csv -o static.yml").succeeded();
    pm("solve rules.yml --static static.yml --regions-file flash.yml --strict").succeeded();
    return rows("build/partitions.yml");
  }

  @Test
  void convertingToAStaticFileIsFreezing() {
    work.write("t.csv", TABLE + "flash_primary,data,fat,,4K,\n");

    assertThat(pm("convert t.csv --to pm-static").succeeded().out())
        .contains("boot:", "row_flash_primary:")
        .isEqualTo(pm("freeze t.csv").succeeded().out());
  }

  @Test
  void anyTableSolvesToItself() {
    Random random = new Random(1);
    List<String> names =
        new ArrayList<>(
            List.of(
                "app",
                "App",
                "boot",
                "my-data",
                "my_data",
                "",
                "EMPTY_0",
                "flash_primary",
                "end",
                "7",
                "mcuboot",
                "sram_primary",
                "größe"));
    for (int i = 0; i < 40; i++) {
      Collections.shuffle(names, random);
      StringBuilder table = new StringBuilder();
      long offset = 0x10000;
      for (String name : names.subList(0, 1 + random.nextInt(8))) {
        offset += 0x10000L * random.nextInt(2);
        String kind = random.nextBoolean() ? "app,factory" : "data,fat";
        String flags = random.nextBoolean() ? "encrypted" : "";
        table.append(
            "%s,%s,%d,%dK,%s\n".formatted(name, kind, offset, 4 * random.nextInt(17), flags));
        offset += 0x10000;
      }
      work.write("t.csv", table.toString());

      pm("freeze t.csv -o static.yml").succeeded();
      for (String regions : List.of("", " --regions-file flash.yml")) {
        pm("solve --static static.yml --against t.csv" + regions).succeeded();
        assertThat(rows("build/partitions.yml")).as(table.toString()).isEqualTo(rows("t.csv"));
      }
    }
  }

  @Test
  void theFlashSizeServesAsTheRegionsOrOverrulesThem() {
    work.write("pm.yml", "app: {extra_params: {esp_type: app, esp_subtype: factory}}\n");

    for (String regions : List.of("", " --regions-file flash.yml")) {
      pm("solve --flash-size 2MB" + regions).succeeded();
      assertThat(work.read("build/partitions.yml")).contains("size: 0x200000");
    }
  }

  @Test
  void nordicsCommandLineMayStillHaveARegionNamedFlash() {
    work.write("pm.yml", "log: {size: 0x1000, region: flash}\n");
    String solve = "solve pm.yml --regions flash --flash-size 0x5000";

    pm(solve).succeeded();
    pm(solve + " --out again --against build/partitions.yml").succeeded();

    assertThat(work.read("build/regions.yml")).contains("size: 0x5000");
  }

  @Test
  void appKeepsItsRowWhateverTheRulesSay() {
    String rules = "app: {extra_params: {esp_type: app, esp_subtype: ota_0}}\n";

    assertThat(solveFrozen("app,app,factory,0x20000,1M,encrypted\n", rules))
        .containsExactly("app,app,factory,0x20000,1M,encrypted");
  }

  @Test
  void rulesThatDefineAppAddIt() {
    String rules = "app: {extra_params: {esp_type: app, esp_subtype: ota_0}}\n";

    assertThat(solveFrozen(TABLE, rules)).hasSize(3).endsWith("app,app,ota_0,0x120000,7040K,");
  }

  @Test
  void newRowsKeepTheirOrderAndAlignmentAndMayFillTheGap() {
    String rules =
        """
        log:
          size: 4K
          placement: {after: fw}
          extra_params: {esp_type: data, esp_subtype: fat}
        next:
          size: 1M
          placement: {after: log, align: {start: 64K}}
          extra_params: {esp_type: app, esp_subtype: ota_0}
        files:
          size: 5952K
          placement: {before: end}
          extra_params: {esp_type: data, esp_subtype: spiffs}
        """;

    assertThat(solveFrozen(TABLE, rules))
        .hasSize(5)
        .endsWith(
            "log,data,fat,0x120000,4K,",
            "next,app,ota_0,0x130000,1M,",
            "files,data,spiffs,0x230000,5952K,");
  }

  @Test
  void pinsWhatNoRowHoldsUpToTheEndOfTheTable() {
    work.write("t.csv", "boot,bootloader,primary,,\nfw,app,factory,,1M\n");

    String text =
        pm("freeze t.csv --primary-bootloader-offset 0x1000 --partition-table-offset 0xa000")
            .succeeded()
            .out();

    assertThat(text.replaceAll("\\s+", " "))
        .contains(
            "boot_2: address: 0x0 size: 0x1000 region: flash_primary extra_params: esp_type: none",
            "boot_3: address: 0xa000 size: 0x1000 region: flash_primary extra_params: esp_type: none");
  }
}
