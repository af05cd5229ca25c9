package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.Tables.flash;
import static dev.pmtool.cli.sifli.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SifliLayoutTest {
  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory);
  }

  private Workspace.Result convert(String staticFile) {
    return work.write("p.yml", staticFile)
        .pm("convert", "p.yml", "--soc", "nrf52840", "--to", "sifli");
  }

  @Test
  void aTableKeepsItsHeaderThroughOtherFormats() {
    work.write("ptab.json", Tables.BOARD)
        .pm("convert", "ptab.json", "--to", "json", "-o", "pm.json")
        .succeeded();
    assertThat(work.pm("convert", "pm.json", "--to", "sifli", "-o", "back.json").succeeded().err())
        .isEmpty();
    work.pm("sifli", "header", "ptab.json", "-o", "a.h").succeeded();
    work.pm("sifli", "header", "back.json", "-o", "b.h").succeeded();

    assertThat(work.read("b.h")).isEqualTo(work.read("a.h"));
    assertThat(work.read("back.json")).doesNotContain("pm_name");
  }

  @Test
  void namesBecomeTagsAndLossesAreListed() {
    Workspace.Result result =
        convert(
                """
                boot: {address: 0, size: 16, extra_params: {sifli_tags: LOADER, sifli_mem: flash1, mine: 1}}
                EMPTY_0: {address: 16, size: 16}
                logs: {address: 32, size: 16}
                all: {address: 0, size: 48, span: [boot, logs]}
                """)
            .succeeded();

    assertThat(result.out())
        .containsIgnoringWhitespaces(
            """
            {"mem": "flash1", "base": "0x00000000", "regions": [
              {"offset": "0x00000000", "max_size": "0x00000010", "tags": ["LOADER"], "pm_name": "boot"},
              {"offset": "0x00000020", "max_size": "0x00000010", "tags": ["LOGS"]}]}
            """);
    assertThat(result.err()).contains("cannot hold", "`mine` of `boot`", "the container `all`");
  }

  @Test
  void wrongParametersAreRefusedAtTheirPartition() {
    convert(
            """
            a: {address: 0, size: 1, extra_params: {sifli_tag: A, sifli_img: x, sifli_mem: m}}
            b: {address: 1, size: 1, extra_params: {sifli_name: 7, sifli_tags: [C], sifli_mem: n}}
            c: {address: 2, size: 1}
            """)
        .refused(
            "p.yml:1:1: error: in `a`, `sifli_tag` is no SiFli key",
            "did you mean `sifli_tags`?",
            "`sifli_img` does not suit a version 2 table",
            "in `b`, `name` must be a string",
            "several names: m, n",
            "in `c`, the name gives the tag `C`, which another partition has");
  }

  @Test
  void checkOnlyWarnsOfOverlapsButRefusesAProgramThatCannotStart() {
    String twice =
        region(0, 0x2000, "'tags': ['DATA']") + "," + region(0x1000, 0x2000, "'tags': ['DATA']");
    String main =
        region(
            0x4000,
            0x1000,
            "'tags': [], 'img': 'bootloader', 'ftab': {'name': 'main', 'address': ['base']}");

    assertThat(work.write("ptab.json", flash(twice)).pm("check", "ptab.json").succeeded().err())
        .contains("overlaps", "the tag `DATA` is on two regions", "no program `bootloader`");
    work.write("ptab.json", flash(Tables.BOOTLOADER, main))
        .pm("check", "ptab.json")
        .refused("error: the program `main` has no `xip`", "`bootloader` is stored twice");
  }

  @Test
  void whatAChipMayAddIsNeitherFreeNorLeftOutInSilence() {
    work.write(
        "ptab.json",
        Tables.version2(
            Tables.memory("flash2", "0x62000000", region(0x100000, 0x1000, "'name': 'main'")),
            Tables.memory("hpsys_ram", "0x20000000")));

    Workspace.Result map = work.pm("report", "ptab.json", "--format", "markdown").succeeded();

    assertThat(map.out())
        .containsPattern("reserved.*0x62000000.*0x62008000.*ftab on some chips")
        .containsPattern("free.*0x62020000.*0x62080000")
        .containsPattern("reserved.*0x62080000.*0x62090000.*bootloader on some chips");
    assertThat(
            List.of(
                map,
                work.pm("check", "ptab.json"),
                work.pm("diff", "ptab.json", "ptab.json"),
                work.pm("convert", "ptab.json", "--to", "json")))
        .allSatisfy(
            result ->
                assertThat(result.succeeded().err())
                    .contains("warning: the regions that a chip adds"));
  }

  @Test
  void version1ReservesAFlashTableThatItDoesNotPlace() {
    String boot = region(0x20000, 0x1000, "'tags': ['BOOT']");
    work.write("a.json", Tables.json("[" + Tables.memory("flash5", "0x1C000000", boot) + "]"));
    work.write("b.json", work.read("a.json").replace("BOOT", "FLASH_TABLE"));

    assertThat(work.pm("report", "a.json").succeeded().out())
        .contains("20 KiB reserved, 108 KiB free");
    assertThat(work.pm("report", "b.json").succeeded().out()).doesNotContain("reserved");
  }

  @ParameterizedTest
  @CsvSource({
    "SF32LB52X, flash2, 0x12000000, 0x10000, 0x10000, FLASH_BOOT_LOADER",
    "SF32LB52X, flash2, 0x12000000, 0x10000, 0x10000, BOOT_COPY",
    "SF32LB56X, flash5, 0x1C000000, 0x20000, 0xC000, FLASH_BOOT_LOADER",
    "SF32LB56X, flash5, 0x1C000000, 0x20000, 0xC000, BOOT_COPY"
  })
  void aBootloaderMayNotLeaveTheDefaultThatShipped(
      String device, String flash, String base, int offset, int size, String tag) {
    String own = "'name': 'bootloader', 'type': ['app_img'], 'tags': ['" + tag + "']";
    String ram = Tables.memory("hpsys_ram", "0x20000000");
    work.write("old.json", Tables.version2(Tables.memory(flash, base), ram));
    for (int shift : new int[] {0, 0x10000}) {
      String memory = Tables.memory(flash, base, region(offset + shift, size, own));
      work.write(shift + ".json", Tables.version2(memory, ram));
    }

    assertThat(work.pm("diff", "old.json", "0.json", "--device", device).succeeded().err())
        .isEmpty();
    work.pm("diff", "old.json", "65536.json", "--device", device).refused("moved", "bootloader");
  }
}
