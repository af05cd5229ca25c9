package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How facts about the device reach a command, and come out again. */
class DeviceFactsTest {
  private static final String F407 = "4x16K,64K,7x128K";
  private static final String RULES =
      """
      mcuboot: {size: 32K, placement: {before: mcuboot_primary}}
      mcuboot_primary: {span: [app]}
      mcuboot_secondary: {share_size: mcuboot_primary, placement: {after: mcuboot_primary}}
      settings_storage: {size: 8K, placement: {before: end}}
      """;

  private Workspace work;

  @BeforeEach
  void writeRules(@TempDir Path directory) {
    work =
        new Workspace(directory)
            .write("pm.yml", RULES)
            .write("chip.yml", "flash_primary: {base_address: 0x8000000, size: 1M}\n");
  }

  private Workspace.Result pm(String commandLine) {
    return work.pm(commandLine.split(" ", -1));
  }

  private Workspace.Result solve(String flags) {
    return pm("solve --regions-file chip.yml " + flags);
  }

  @Test
  void aPlainSolveKeepsItsAddressesAndWarnsAtTheRule() {
    assertThat(solve("--out unknown --strict").succeeded().err()).isEmpty();

    assertThat(solve("--erase-size " + F407).succeeded().err())
        .contains("pm.yml:4:1: warning: `settings_storage` starts at 0x80fe000", "`--safe`");
    assertThat(work.read("build/partitions.yml")).isEqualTo(work.read("unknown/partitions.yml"));
    solve("--strict --erase-size " + F407).refused("error: `settings_storage` starts");
  }

  @Test
  void theRegionsFileAndJsonKeepEveryFact() {
    solve(
            "--erase-size "
                + F407
                + " --write-size 8 --secure-granule 16K --protect-block 32K --reserve cal=0x80e0000+128K")
        .succeeded();
    pm("convert build/partitions.yml --to json -o a.json --swap overwrite --max-sectors 64")
        .succeeded();
    pm("convert a.json --to json -o b.json").succeeded();

    assertThat(work.read("build/regions.yml"))
        .contains(
            F407,
            "write_size: 0x8",
            "secure_granule: 0x4000",
            "protect_block: 0x8000",
            "address: 0x80e0000");
    assertThat(work.read("b.json"))
        .isEqualTo(work.read("a.json"))
        .contains(
            "\"sectors\"",
            "\"write_size\": 8",
            "\"cal\"",
            "\"swap\": \"overwrite\"",
            "\"max_sectors\": 64");
    pm("check build/partitions.yml").refused("inside an erase sector of 0x20000");
    pm("check b.json").refused("inside an erase sector of 0x20000");
  }

  @Test
  void nordicsCommandLineWritesNoFacts() {
    solve("--erase-size 4K --output-partitions p.yml --output-regions r.yml").succeeded();

    assertThat(work.read("r.yml")).doesNotContain("erase_size");
  }

  @Test
  void aFlagBeatsARegionsFileWhichBeatsTheChip() {
    work.write("chip.yml", "flash_primary: {size: 1M, erase_size: 8K, write_size: 8}\n");

    solve("--soc nrf9160 --write-size 2").succeeded();

    assertThat(work.read("build/regions.yml"))
        .contains("erase_size: 0x2000", "write_size: 0x2", "secure_granule: 0x8000")
        .doesNotContain("sram_primary");
  }

  @Test
  void aListIsForEachFlashThatItFitsAndANamedRegionWins() {
    work.write(
        "chip.yml", "flash_primary: {size: 1M}\nspi: {size: 2M}\nsram_primary: {size: 1M}\n");

    solve("--erase-size spi=64K --erase-size 4K --erase-size " + F407).succeeded();

    assertThat(work.read("build/regions.yml").lines().filter(line -> line.contains("erase_size")))
        .containsExactly("  erase_size: \"" + F407 + "\"", "  erase_size: 0x10000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONFIG_BOOT_SWAP_USING_OFFSET=y                                | offset
          CONFIG_BOOT_SWAP_USING_MOVE=y CONFIG_SINGLE_APPLICATION_SLOT=y | single
          SB_CONFIG_MCUBOOT_MODE_DIRECT_XIP_WITH_REVERT=y                | xip
          SB_CONFIG_MCUBOOT_MODE_SWAP_WITHOUT_SCRATCH=y                  | move
          CONFIG_BOOT_UPGRADE_ONLY=y CONFIG_BOOT_DECOMPRESSION=y         | overwrite
          """)
  void kconfigStatesTheModeUnlessAFlagDoes(String symbols, String mode) {
    work.write("boot.config", symbols.replace(' ', '\n'));
    solve("--erase-size 4K").succeeded();
    String check = "check build/partitions.yml --strict --config boot.config";

    assertThat(pm(check).succeeded().out()).contains("  " + mode + "\n");
    assertThat(pm(check + " --swap loader").succeeded().out()).contains("  loader\n");
  }

  @Test
  void anAutomaticSectorCountIsNoLimit() {
    solve("--erase-size 4K").succeeded();
    work.write("a.config", "CONFIG_BOOT_MAX_IMG_SECTORS=64\n");
    work.write("b.config", "CONFIG_BOOT_MAX_IMG_SECTORS_AUTO=y\n");

    pm("check build/partitions.yml --config a.config").refused("123 sectors", "at most 64");
    pm("check build/partitions.yml --config a.config --config b.config").succeeded();
  }

  @Test
  void aReservedAreaIsAStaticPartitionUntilReleased() {
    work.write("chip.yml", "flash_primary: {size: 1M, reserved: {rom: {address: 0, size: 8K}}}\n");

    solve("--strict").succeeded();
    solve("--strict --release rom --out freed").succeeded();
    pm("freeze build/partitions.yml -o frozen.yml").succeeded();
    solve("--strict --static frozen.yml --out again").succeeded();

    assertThat(work.read("build/pm.config"))
        .contains("PM_ROM_SIZE=0x2000", "PM_MCUBOOT_ADDRESS=0x2000");
    assertThat(work.read("again/pm.config")).isEqualTo(work.read("build/pm.config"));
    assertThat(work.read("frozen.yml")).contains("role: data");
    assertThat(work.read("freed/pm.config"))
        .contains("PM_MCUBOOT_ADDRESS=0x0")
        .doesNotContain("ROM");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | --erase-size 4x16K,64K,6x128K                           | add up to 0xe0000 bytes (896 KiB), but `flash_primary` has 0x100000
          1 | --erase-size 1                                          | 1048576 sectors
          1 | --erase-size flash=4K                                   | `flash`, which is no region
          2 | --erase-size 0                                          | not from 1 byte
          2 | --erase-size 4x16K,,64K                                 | not a number of bytes
          2 | --erase-size 99999999999999999999x4K                    | no memory has as many
          2 | --write-size 0                                          | not from 1 byte
          2 | --max-sectors 0                                         | not from 1
          2 | --reserve 0x8000000+4K                                  | not of the form
          1 | --reserve a=0x8000000+0                                 | a size of 0
          1 | --reserve a=0+4K                                        | absolute
          1 | --reserve a=0x80ff000+0x7fffffffffffffff                | lies outside
          1 | --reserve a-b=0x8000000+4K                              | ASCII letters
          1 | --reserve a=0x8000000+8K --reserve b=0x8001000+8K       | overlaps
          1 | --release a                                             | no reserved area
          """)
  void aBadFlagIsRefusedAtOnce(int status, String flags, String cause) {
    Workspace.Result result = solve(flags);

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          erase_size: "2x4K"                     | add up to
          erase_size: [4K]                       | must be a size
          erase_size: 0                          | not from 1 byte
          write_size: 0                          | not from 1 byte
          reserved: {a: {address: 0}}            | has no `size`
          reserved: {a: {address: 1M, size: 1}}  | lies outside
          """)
  void aBadKeyIsRefusedWithItsLine(String key, String cause) {
    work.write("chip.yml", "flash_primary:\n  size: 1M\n  " + key + "\n");

    solve("-q").refused("chip.yml:3:", cause);
  }

  @Test
  void aRoleKeyOverridesTheNameAndIsKept() {
    work.write("pm.yml", "serial: {size: 64, role: data, placement: {after: start}}\n");
    solve("--strict --erase-size 4K").succeeded();
    pm("convert build/partitions.yml --to json -o a.json").succeeded();

    pm("check a.json --strict").succeeded();
    work.write("pm.yml", "serial: {size: 64, role: date}\n");
    solve("-q").refused("pm.yml:1:26", "did you mean `data`?");
  }

  @Test
  void againstFailsOnlyForAnErrorThatIsNew() {
    solve("--out shipped").succeeded();
    pm("freeze shipped/partitions.yml -o frozen.yml").succeeded();
    String again = "--static frozen.yml --against shipped/partitions.yml --erase-size " + F407;

    solve(again).succeeded();
    work.write("pm.yml", RULES + "logs: {size: 4K, placement: {before: end}}\n");
    solve(again).refused("error: `logs`", "overlaps `mcuboot_primary`", "an update erases `logs`");
  }

  @Test
  void mapsDrawUnevenSectors() {
    assertThat(solve("--erase-size " + F407).succeeded().out())
        .contains("in sectors of " + F407)
        .containsPattern("sectors  \\|\\|\\|");
    assertThat(pm("report build/partitions.yml --format svg").succeeded().out().split("v7\"", -1))
        .hasSize(13);
    assertThat(solve("--erase-size 4K").succeeded().out()).doesNotContain("sectors");
  }
}
