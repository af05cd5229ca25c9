package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.Tables.flash;
import static dev.pmtool.cli.sifli.Tables.memory;
import static dev.pmtool.cli.sifli.Tables.region;
import static dev.pmtool.cli.sifli.Tables.version2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderCommandTest {
  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory);
  }

  private Workspace.Result header(String table, String options) {
    return work.write("ptab.json", table)
        .pm(("sifli header ptab.json -o ptab.h " + options).split(" "));
  }

  private Map<String, String> macros(String table, String options) {
    header(table, options).succeeded();
    return Tables.macros(work.read("ptab.h"));
  }

  @Test
  void compilesToTheRightValuesWhateverTheMemoriesAreCalled() {
    Tools.assumeInstalled("gcc");
    assertThat(header(Tables.BOARD.replace("psram1", "*/ oops /*\\n"), "").succeeded().err())
        .isEmpty();
    work.write(
        "use.c",
        """
        #define MAIN_LOAD_SIZE 1
        #include "ptab.h"
        _Static_assert(MAIN_LOAD_START_ADDR == 0x12020000 && MAIN_LOAD_OFFSET == 0x20000, "");
        _Static_assert(MAIN_LOAD_SIZE == 0x60000 && DSP_SIZE == 4096, "");
        _Static_assert(CODE_START_ADDR == 0x60001000 && CODE_SIZE == 0x70000, "");
        _Static_assert(BANKS == 2 && TRIM == -3, "");
        """);

    Tools.run(work.path(""), "gcc", "-Wall", "-Werror", "-fsyntax-only", "use.c").succeeded();
  }

  @Test
  void namesTheCodeOfTheProgramBeingBuilt() {
    assertThat(macros(Tables.BOARD, "")).containsEntry("CODE_SIZE", "MAIN_RUN_SIZE");
    assertThat(macros(Tables.BOARD, "--exec other")).doesNotContainKey("CODE_SIZE");
    assertThat(macros(flash(region(16, 32, "'tags': [], 'exec': 'main'")), ""))
        .isEqualTo(Map.of("CODE_START_ADDR", "0x12000010", "CODE_SIZE", "0x00000020"));
    assertThat(macros(flash(region(16, 32, "'tags': ['CODE'], 'exec': 'main'")), ""))
        .containsEntry("CODE_SIZE", "0x00000020");
  }

  @Test
  void anEmptyTagCountsOnlyInVersion1() {
    String region = region(0, 1, "'tags': ['']");

    assertThat(macros(flash(region), "")).containsKey("_SIZE");
    assertThat(macros(version2(memory("m", "0", region)), "--device SF32LB55X"))
        .doesNotContainKey("_SIZE");
  }

  @ParameterizedTest
  @CsvSource({
    "SF32LB55X, 0x60000000, 0x60200000, 0x00200000",
    "SF32LB56X, 0x60000000, 0x10200000, 0x00200000",
    "SF32LB56X, 0x20000000, 0x20200000, 0x00200000",
    "SF32LB58X, 0x20000000, 0x00000000, 0x00000000",
    "SF32LB58X, 0x70000000, 0x70200000, 0x00200000"
  })
  void version2LinksCodeAtItsCodeBusAddress(
      String device, String base, String start, String offset) {
    String part =
        region(
            0x200000, 16, "'tags': ['T'], 'name': 'dsp:2', 'type': ['app_exec'], 'core': 'ACPU'");

    assertThat(macros(version2(memory("m", base, part)), "--exec dsp --device " + device))
        .containsEntry("T_OFFSET", "0x00200000")
        .containsEntry("APP_DSP_CODE2_START_ADDR", start)
        .containsEntry("ACPU_CODE_REGION2_OFFSET", offset)
        .containsEntry("CODE2_SIZE", "APP_DSP_CODE2_SIZE");
  }

  @Test
  void version2AddsTheChipsDefaultRegions() {
    assertThat(macros(version2(), "--device SF32LB55X"))
        .containsEntry("FLASH_TABLE_START_ADDR", "0x10000000")
        .doesNotContainKey("FLASH_BOOT_LOADER_SIZE");
    assertThat(macros(version2(), "--device SF32LB56X"))
        .containsEntry("FLASH_TABLE_SIZE", "0x00004000")
        .containsEntry("FLASH_BOOT_LOADER_START_ADDR", "0x1C020000")
        .containsEntry("FLASH_BOOT_LOADER_SIZE", "0x0000C000");
    header(version2(), "").refused("needs --device");
    header(version2(memory("flash1", "0")), "--device SF32LB52X").refused("`hpsys_ram`");
  }

  @Test
  void warnsOnlyOfOverlapsThatLookLikeSlips() {
    String outer = region(0, 100, "'tags': ['OUTER']");

    assertThat(header(flash(outer, region(10, 90, "'tags': ['IN']")), "").err()).isEmpty();
    assertThat(header(flash(outer, region(90, 20, "'tags': ['PART']")), "").succeeded().err())
        .contains("ptab.json:3:1: warning: `PART` overlaps `OUTER` by 10 bytes");
    assertThat(header(flash(outer, region(0, 9, "'tags': ['IN'], 'img': 'x'")), "").err())
        .contains("`IN` overlaps `OUTER`", "stores the image `x`");
    assertThat(header(flash(region(0, 999, "'tags': ['ALL'], 'img': 'x'"), outer), "").err())
        .contains("`OUTER` overlaps `ALL`");
  }

  @Test
  void warnsOfKeysAndWordsThatHaveNoEffect() {
    String keys =
        "'tags': [], 'exce': 'main', 'type': [], 'note': 1, 'ftab': {'name': 'a', 'address': ['xpi']}";

    assertThat(header(flash(region(0, 1, keys)), "").succeeded().err())
        .contains("did you mean `exec`?", "`type` has no effect", "did you mean `xip`?")
        .doesNotContain("`note`");
  }

  @Test
  void reportsEveryMistakeInOneRunAndWritesNothing() {
    header(
            flash(
                "{'offset': 16, 'max_size': '00200000', 'tags': ['A B']}",
                "{'offset': '0x', 'tags': [], 'custom': {'N': 1.5, 'a-b': 1}, 'img': 'a:b:c'}",
                "{'offset': '0x7fffffffffffffff', 'max_size': '0x10000000000000000', 'tags': []}",
                "7"),
            "")
        .refused(
            "ptab.json:2:12: error: in memory `flash2`, `offset` must be a number in a string",
            "decimal without a leading zero, not the string `00200000`",
            "must be a C name of letters, digits and `_`, not the string `A B`",
            "not the string `0x`",
            "`max_size` is missing",
            "`N` must be an integer",
            "`a-b` cannot name a C macro",
            "`img` must be `NAME` or `NAME:FILE`",
            "`max_size` must be below 2^63",
            "is past 2^63",
            "an item of `regions` must be an object");
    assertThat(work.path("ptab.h")).doesNotExist();
  }

  @Test
  void refusesWhatIsNoTable() {
    header("{}", "").refused("must be a list of memories");
    header("[{\"version\": \"3\"}]", "").refused("`version` must be \"1\" or \"2\"");
    header(version2(memory("m", "0", region(0, 1, "'name': 'a:x'"))), "").refused("`PROJECT:n`");
    header(flash((region(0, 0, "'tags': []") + ",").repeat(10_001)), "").refused("limit of 10000");
    header("[" + "{},".repeat(1001) + "]", "").refused("limit of 1000 memories");
    assertThat(header("[]", "--device SF32LB59X").status()).isEqualTo(2);
  }

  @Test
  void namesEveryRegionThatOneOverlaps() {
    String table =
        flash(
            region(0, 100, "'tags': ['OUTER']"),
            region(10, 80, "'tags': ['INNER']"),
            region(50, 100, "'tags': ['PART']"),
            region(60, 5, "'tags': ['IMAGE'], 'img': 'x'"));

    assertThat(header(table, "").succeeded().err())
        .contains(
            "`PART` overlaps `OUTER`",
            "`PART` overlaps `INNER`",
            "`IMAGE` overlaps `OUTER`",
            "`IMAGE` overlaps `INNER`",
            "`IMAGE` overlaps `PART`")
        .doesNotContain("`INNER` overlaps");
  }

  @Test
  void namesItsLimitOnOverlaps() {
    String[] regions = new String[50];
    Arrays.setAll(regions, i -> region(i, 100, "'tags': ['T" + i + "']"));

    assertThat(header(flash(regions), "").succeeded().err())
        .containsOnlyOnce("overlaps past the limit of 1000");
  }
}
