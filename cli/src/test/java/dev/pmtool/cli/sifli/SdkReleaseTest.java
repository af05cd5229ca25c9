package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.Tables.BOOTLOADER;
import static dev.pmtool.cli.sifli.Tables.flash;
import static dev.pmtool.cli.sifli.Tables.memory;
import static dev.pmtool.cli.sifli.Tables.region;
import static dev.pmtool.cli.sifli.Tables.version2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What SDK 2.5 brings to a {@code ptab.json}: run addresses, the 57, and bootloaders in RAM. */
class SdkReleaseTest {
  private static final String RAM = memory("hpsys_ram", "0x20000000");

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory).write("x.bin", new byte[1]);
  }

  private Workspace.Result run(String command, String table, String options) {
    work.write("ptab.json", table);
    return work.pm(("sifli " + command + " ptab.json -o out " + options).strip().split(" "));
  }

  /** Returns a table whose main program is stored in flash and runs at another address. */
  private static String runningAt(String address) {
    String main = "'tags': [], 'ftab': {'name': 'main', 'address': ['%s']}";
    return flash(BOOTLOADER, region(0x20000, 16, main.formatted("base")))
        .replaceFirst(
            "]$",
            Tables.json("," + memory("m", address, region(0, 16, main.formatted("xip"))) + "]"));
  }

  @ParameterizedTest
  @CsvSource({
    "52, 0x13FFF000, 0x63FFF000",
    "52, 0x14000000, 0x14000000",
    "55, 0x10000000, 0x10000000",
    "56, 0x1BFFF000, 0x6BFFF000",
    "58, 0x1C000000, 0x1C000000",
    "57, 0x1C000000, 0x6C000000",
    "57, 0x20000000, 0x20000000"
  })
  void release25CopiesProgramsOverTheSystemBus(int chip, String start, String written) {
    run("ftab", runningAt(start), "--sdk 2.5 --device SF32LB" + chip + "X").succeeded();

    assertThat(work.read("out"))
        .contains("0x12020000, .size = 0x00000010, .xip_base = " + written)
        .contains("0x12010000, .size = 0x00008000, .xip_base = 0x12010000");
  }

  @Test
  void withoutAReleaseTheOlderIsWrittenWithAWarning() {
    String table = runningAt("0x10000000");

    assertThat(run("ftab", table, "").succeeded().err())
        .contains("`main`", "0x10000000", "0x60000000", "--sdk");
    assertThat(work.read("out")).contains(".xip_base = 0x10000000");
    assertThat(run("ftab", table, "--sdk 2.4").succeeded().err()).isEmpty();
    assertThat(run("ftab", table, "--device SF32LB57X").succeeded().err()).isEmpty();
    assertThat(work.read("out")).contains(".xip_base = 0x60000000");
    run("ftab", table, "--sdk 2.5").refused("--device");
    assertThat(run("header", table, "--sdk 2.4 --device SF32LB57X").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "flash2, 0x62000000, , 0x62010000",
    "flash3, 0x14000000, --nand-block-size 0x40000, 0x14010000",
    "flash3, 0x68000000, , 0x68080000",
    "flash3, 0x68000000, --nand-block-size 0x40000, 0x68100000",
    "sd1, 0x68000000, , 0x68011000"
  })
  void a57PlacesItsBootloaderByItsBootMemory(String name, String base, String block, String start) {
    String table = version2(memory("flash1", "0x10000000"), memory(name, base), RAM);

    run("ftab", table, "--device SF32LB57X_EMMC " + (block == null ? "" : block)).succeeded();

    assertThat(work.read("out")).contains(".ftab[3] = {.base = " + start);
    assertThat(work.read("out").contains(".ftab[10] = {.base = FLASH_CONFIG_PAGE_SIZE"))
        .isEqualTo(block != null);
  }

  @Test
  void theAcpuOfA57RunsOnTheSystemBus() {
    String code = "'type': ['app_exec'], 'core': 'ACPU', 'name': ";
    String table =
        version2(
            memory("flash1", "0x10000000", region(0x100000, 16, code + "'a'")),
            memory("psram1", "0x60000000", region(0, 16, code + "'b'")),
            RAM);

    run("header", table, "--device SF32LB57X").succeeded();

    assertThat(Tables.macros(work.read("out")))
        .containsEntry("APP_A_CODE_START_ADDR", "0x60100000")
        .containsEntry("APP_B_CODE_START_ADDR", "0x60000000");
  }

  @Test
  void aBootloaderInRamReplacesOnlyItsOwnDefault() {
    String own = region(0x30000, 0x10000, "'name': 'bootloader', 'type': ['app_exec']");
    String table = version2(memory("flash1", "0x10000000"), memory("hpsys_ram", "0x20000000", own));

    run("ftab", table, "--device SF32LB52X").succeeded();
    assertThat(work.read("out")).contains("0x10010000, .size = 0x00010000, .xip_base = 0x20030000");

    run("header", table, "--device SF32LB52X").succeeded();
    Map<String, String> macros = Tables.macros(work.read("out"));
    assertThat(macros)
        .containsEntry("BOOTLOADER_RAM_DATA_OFFSET", "0x00040000")
        .doesNotContainKey("FLASH_BOOT_LOADER_SIZE");
  }

  @ParameterizedTest
  @CsvSource({"SF32LB57X_EMMC, EMMC", "SF32LB58X_SD_TYPE1, SD", "SF32LB58X_TYPE1, TYPE1"})
  void sftoolIsToldTheFirstSuffixOfTheDevice(String device, String memory) {
    String options = "--image bootloader=x.bin --tool sftool --device " + device;

    run("flash-script", flash(BOOTLOADER), options).succeeded();

    assertThat(work.read("out")).contains("\"memory\": \"" + memory + "\"");
  }
}
