package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.YamlTables.APP;
import static dev.pmtool.cli.sifli.YamlTables.CHIP_52;
import static dev.pmtool.cli.sifli.YamlTables.NAND;
import static dev.pmtool.cli.sifli.YamlTables.NOR;
import static dev.pmtool.cli.sifli.YamlTables.app;
import static dev.pmtool.cli.sifli.YamlTables.data;
import static dev.pmtool.cli.sifli.YamlTables.onNor;
import static dev.pmtool.cli.sifli.YamlTables.overlay;
import static dev.pmtool.cli.sifli.YamlTables.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a version 3 table is read, completed and overlaid, as its header shows. */
class YamlHeaderTest {
  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory);
  }

  private Workspace.Result header(String table, String options) {
    work.write("ptab.yaml", table);
    return work.pm(("sifli header ptab.yaml -o ptab.h " + options).strip().split(" "));
  }

  private Map<String, String> macros(String table, String options) {
    header(table, options).succeeded();
    return Tables.macros(work.read("ptab.h"));
  }

  @ParameterizedTest
  @CsvSource({
    "52, mpi2, nor, hcpu, 0x12100000",
    "52, mpi2, nand, hcpu, 0x62100000",
    "56, mpi2, nor, hcpu, 0x10500000",
    "56, mpi2, nand, hcpu, 0x62140000",
    "56, mpi2, psram, hcpu, 0x60900000",
    "56, sdmmc1, sd, hcpu, 0xA0100000",
    "56, sdmmc2, sd, hcpu, 0x64100000",
    "58, mpi4, nor, hcpu, 0x18100000",
    "58, sdmmc1, sd, hcpu, 0x68100000",
    "58, hpsys_ram, , lcpu, 0x2A100000",
    "58, lpsys_ram, , lcpu, 0x00500000",
    "58, lpsys_ram, , acpu, 0x20D00000",
    "52, lpsys_ram, , lcpu, 0x20500000"
  })
  void anAddressDependsOnFamilyMemoryAndCore(
      int family, String region, String type, String core, String address) {
    String memory = type == null ? NOR : "{name: " + region + ", type: " + type + "}";
    String probe = "name: x, type: data, offset: 1M, region: " + region + ", core: " + core;
    String table =
        family == 52
            ? table(CHIP_52, memory, APP, probe)
            : table("SF32LB" + family + "X", memory, probe);

    assertThat(macros(table, "")).containsEntry("X_START_ADDR", address);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mpi2   | type: nor                    | 0x00000000 | 0x00008000 | 0x00010000 |",
        "mpi2   | type: nand                   | 0x00000000 | 0x00020000 | 0x00080000 | 0x00040000",
        "mpi2   | type: nand, block_size: 256K | 0x00000000 | 0x00040000 | 0x00100000 | 0x00080000",
        "sdmmc1 | size: 1G                     | 0x00001000 | 0x00008000 | 0x00061000 | 0x00041000"
      })
  void a52GainsWhatItsBootMemoryNeeds(
      String region, String keys, String tableAt, String tableSize, String boot, String factory) {
    String memory = "{name: " + region + ", " + keys + "}";

    Map<String, String> macros = macros(table(CHIP_52, memory, APP.replace("mpi2", region)), "");

    assertThat(macros)
        .containsEntry("FLASH_TABLE_OFFSET", tableAt)
        .containsEntry("FLASH_TABLE_SIZE", tableSize)
        .containsEntry("BOOTLOADER_OFFSET", boot)
        .containsEntry("FLASH_BOOT_LOADER_START_ADDR", "0x20020000")
        .containsEntry("FLASH_BOOT_LOADER_SIZE", "0x00020000");
    assertThat(macros.get("FACTORY_DATA_OFFSET")).isEqualTo(factory);
  }

  @Test
  void anAppThatStatesItsCoreChoosesTheBootMemory() {
    String other = "name: second, type: app, core: HCPU, region: sdmmc1, offset: 1M, size: 1K";

    assertThat(macros(onNor(APP, other), "")).containsKey("MBR_SIZE");
    assertThat(macros(onNor(APP + ", core: hcpu", other), "")).doesNotContainKey("MBR_SIZE");
  }

  @Test
  void psramBehindTheProgramsIsForData() {
    String copied = APP + ", exec: {region: psram, offset: 64K}";

    assertThat(macros(onNor(copied), ""))
        .containsEntry("WATCH_START_ADDR", "0x12200000")
        .containsEntry("HCPU_FLASH_CODE_START_ADDR", "0x10010000")
        .containsEntry("CODE_START_ADDR", "0x10010000")
        .containsEntry("PSRAM_DATA_START_ADDR", "0x60110000")
        .containsEntry("PSRAM_DATA_SIZE", "0x002F0000");
    assertThat(macros(onNor(copied.replace("64K", "3M")), "")).doesNotContainKey("PSRAM_DATA_SIZE");
    header(onNor(copied.replace("64K", "4M")), "").refused("`watch` runs past the end");
    assertThat(macros(onNor(APP + ", aliases: Psram_Data"), ""))
        .containsEntry("PSRAM_DATA_SIZE", "0x00100000");
  }

  @Test
  void anUnknownPartTakesItsMemoryFromOptions() {
    String table = table("SF32LB56Q", "", "name: heap, type: data, region: psram2, offset: 9M");
    work.write(
        "schema/chips/a/chip.yaml",
        "variants: [{part_number: sf32lb56q, memory: [{mpi: mpi2, type: psram, size: 4096}]}]");

    header(table, "").refused("--chip-data", "`psram2` is unknown", "--psram mpi2=SIZE");
    assertThat(macros(table, "--psram mpi2=2M --psram mpi1=1MB"))
        .containsEntry("PSRAM_DATA_START_ADDR", "0x60000000")
        .containsEntry("PSRAM_DATA2_SIZE", "0x00200000");
    assertThat(macros(table, "--chip-data schema --psram mpi2=2M"))
        .containsEntry("PSRAM_DATA_SIZE", "0x00001000");
    header(table, "--chip-data nowhere").refused("--chip-data", "nowhere");
    assertThat(header(table, "--psram 2M").status()).isEqualTo(2);
  }

  @Test
  void execAndCoreChooseTheCode() {
    String table =
        onNor(
            APP,
            app("update", "dfu", "3M"),
            app("dsp", "factory", "4M")
                + ", core: ACPU, exec: {region: hpsys_ram}, aliases: [acpu_code_load_region2]");

    assertThat(macros(table, "--exec DFU")).containsEntry("CODE_START_ADDR", "0x12300000");
    assertThat(macros(table, "--core acpu"))
        .containsEntry("CODE_START_ADDR", "0x20000000")
        .containsEntry("ACPU_CODE_REGION2_SBUS_SIZE", "0x00010000");
    assertThat(macros(table, "--exec bootloader"))
        .containsEntry("CODE_SIZE", "FLASH_BOOT_LOADER_SIZE");
    assertThat(macros(table, "--core lcpu")).doesNotContainKey("CODE_SIZE");
  }

  @Test
  void storesGetTheirMacrosAndFalRows() {
    String table =
        onNor(
            APP + ", attrs: {RETRIES: -2, TITLE: '7'}",
            data("fs_region", "filesystem", "3M"),
            data("photos", "fat", "4M"),
            data("prefs", "flashdb_kv", "5M"));

    assertThat(header(table, "").succeeded().err())
        .contains("`TITLE` gets no macro", "describe `photos`, not `fs_region`");

    assertThat(Tables.macros(work.read("ptab.h")))
        .containsEntry("RETRIES", "0xFFFFFFFE")
        .containsEntry("FS_REGION_OFFSET", "0x00400000")
        .containsEntry("KVDB_PREFS_REGION_START_ADDR", "0x12500000")
        .doesNotContainKey("TITLE");
    assertThat(work.read("ptab.h"))
        .containsPattern("#define PREFS_MEM_TYPE +HAL_MEM_TYPE_NOR_FLASH\n")
        .contains("\"prefs\", NOR_FLASH2_DEV_NAME, 0x00500000, 0x00010000, 0} \\\n}")
        .doesNotContain("\"photos\"", "#undef  FAL_PART_TABLE");
  }

  @ParameterizedTest
  @CsvSource({"4096", "0x1000", "\"0X1000\"", "\" 4 kb\"", "4K", "4_096"})
  void aNumberHasManySpellings(String size) {
    assertThat(macros(onNor(APP.replace("1M", size)), ""))
        .containsEntry("WATCH_SIZE", "0x00001000");
  }

  @ParameterizedTest
  @CsvSource({"010", "09", "04K", "-1", "1.5M", "0x1K", "4B", "K", "null", "[1]", "99999999999G"})
  void aDoubtfulNumberIsRefused(String size) {
    header(onNor(APP.replace("1M", size)), "").refused("ptab.yaml:4:", "`watch`, `size` must be");
  }

  @Test
  void readsATableAsWindowsSavesIt() {
    Map<String, String> plain = macros(onNor(APP), "");

    work.write(
        "PTAB.YML",
        ("\uFEFF" + onNor(APP).replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    work.pm("sifli", "header", "PTAB.YML", "-o", "other.h").succeeded();

    assertThat(Tables.macros(work.read("other.h"))).isEqualTo(plain);
  }

  @Test
  void overlaysApplyInOrderAfterTheImpliedPartitions() {
    String table = onNor(APP + ", exec: {region: mpi1}, aliases: [old], attrs: {A: 1, B: 2}");
    work.write("chip.yaml", overlay("name: WATCH, size: 2M, attrs: {B: 3}", data("log", "x", "8M")))
        .write(
            "board.yaml",
            overlay("name: log, size: 1K", "name: watch, aliases: ~", "name: lpsys_ram, size: 8"));

    assertThat(header(table, "--overlay chip.yaml --overlay board.yaml").succeeded().err())
        .contains("the `exec` of `watch` overlaps `psram_data`");

    assertThat(Tables.macros(work.read("ptab.h")))
        .containsAllEntriesOf(
            Map.of(
                "WATCH_SIZE", "0x00200000",
                "A", "0x00000001",
                "B", "0x00000003",
                "LOG_SIZE", "0x00000400",
                "LPSYS_RAM_SIZE", "0x00000008",
                "PSRAM_DATA_OFFSET", "0x00100000"))
        .doesNotContainKey("OLD_SIZE");
  }

  @Test
  void refusesEveryMistakeOfAnOverlay() {
    work.write(
        "o.yaml",
        overlay(
                "name: wach, op: override",
                "name: bootloader, op: add",
                "name: watch, op: remove",
                "name: watch, ofset: 0",
                "name: log, type: data, region: mpi2, size: 1")
            + "chip: x\n");

    header(onNor(APP), "--overlay o.yaml")
        .refused(
            "o.yaml:2:3: error: the table has no partition `wach`",
            "`bootloader` cannot be added",
            "`watch`, `op` must be",
            "`watch`, `ofset` is no key",
            "`log`, `offset` is missing",
            "this one has `chip`");
    work.write("ptab.json", "[]")
        .pm("sifli", "header", "ptab.json", "--overlay", "o.yaml", "-o", "ptab.h")
        .refused("o.yaml", "version 3");
  }

  @Test
  void refusesIndependentFaultsInOneRun() {
    String table =
        onNor(
            APP + ", aliases: [same]",
            app("second", "factory", "0x18000") + ", aliases: SAME",
            "name: Upper, type: code, region: mpi2",
            data("kvdb_ble_region", "flashdb_kv", "5M"),
            "name: watch, type: data, region: mpi3",
            "name: in_ram, type: app, region: hpsys_ram",
            "name: boot, type: bootloader, region: mpi2, offset: 6M");

    header(table, "")
        .refused(
            "the alias `SAME` is on both",
            "for the HCPU, but there are `watch` and `second`",
            "`second` overlaps the implied `bootloader` by 0x8000",
            "`Upper`, `name` must be",
            "`Upper`, `type` must be",
            "`kvdb_ble_region` must bear the name of its database",
            "two partitions are named `watch`",
            "`mpi3` does not exist on SF32LB52",
            "`in_ram` must lie in a region `mpiN`",
            "there are `boot` and `bootloader`",
            "`boot` is of type `bootloader`, so it needs an `exec`");
    assertThat(work.path("ptab.h")).doesNotExist();
  }

  @Test
  void refusesWhatTheChipCannotHave() {
    String blocks = "{mpi: mpi2, type: nand, block_size: 256K}";

    header(table("SF32LB551", NOR, APP), "").refused("`chip` must be");
    header("version: 2\n" + onNor(APP), "").refused("`version`");
    header(table(CHIP_52, "", APP), "").refused("`mpi2` is unknown", "`memory`", "--psram");
    header(onNor(APP + ", exec: {region: psram2}"), "").refused("but that memory is NOR");
    header(onNor(data("log", "raw", "0")), "").refused("no partition of type `ftab`");
    header(table(CHIP_52, blocks.replace("256", "64"), APP, data("log", "raw", "2M")), "")
        .refused("128K or 256K", "`log` overlaps `watch`");
    header(table(CHIP_52, blocks.replace("nand", "nor"), APP), "").refused("only for NAND");
    header(table(CHIP_52, blocks, app("a", "x", "0x220000")), "").refused("`a`", "0x40000");
    header(table(CHIP_52, NAND, APP, data("factory_data", "raw", "0x40000")), "")
        .refused("`factory_data` must start at offset 0x40000 of `mpi2` and take 0x20000");
    header(onNor(APP.replace("2M", "4G")), "").refused("`watch`", "more than 32 bits");
    header(onNor(APP), "--device SF32LB56X").refused(CHIP_52, "SF32LB56X");
    header("chip: SF32LB56X\npartitions: [" + "a,".repeat(1001) + "]", "").refused("limit of 1000");
    assertThat(header(onNor(APP), "--sdk 2.4").status()).isEqualTo(2);
  }

  @Test
  void onlyWarnsOfWhatRealBoardsDo() {
    String ram = "name: %s, type: data, subtype: ram, region: %s, size: 1K";

    String err =
        header(
                onNor(
                    APP.replace("2M", "16M"),
                    ram.formatted("frame", "psram1"),
                    ram.formatted("stack", "hpsys_ram")),
                "")
            .succeeded()
            .err();

    assertThat(err)
        .contains("`watch` ends 0x100000", "`frame` overlaps the implied `psram_data`")
        .doesNotContain("`stack`");
  }
}
