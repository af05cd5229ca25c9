package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults that show only where roles, formats and facts about the device meet. */
class RolesAndFactsTest {
  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path directory) {
    work = new Workspace(directory);
  }

  private Workspace.Result pm(String commandLine) {
    return work.pm(commandLine.split(" ", -1));
  }

  @Test
  void aDevicetreeParentOwnsWhatItsChildrenLeave() {
    String tree =
        """
        &flash0 { partitions {
          compatible = "fixed-partitions"; #address-cells = <1>; #size-cells = <1>;
          files: partition@10000 {
            compatible = "fixed-subpartitions"; #address-cells = <1>; #size-cells = <1>;
            reg = <0x10000 0x10000>; ranges = <0 0x10000 0x10000>;
            index: partition@0 { reg = <0 0x4000>; };
          };
          logs: partition@START { reg = <0xSTART 0x4000>; };
        }; };
        """;
    work.write("inside.overlay", tree.replace("START", "18000"))
        .write("behind.overlay", tree.replace("START", "20000"));

    pm("check inside.overlay --erase-size 4K").refused("`logs`", "overlaps `files`");
    pm("check behind.overlay --erase-size 4K --strict").succeeded();
  }

  @Test
  void aBootloaderOfAnyNameIsSecure() {
    work.write(
        "partitions.yml",
        """
        loader: {address: 0, size: 16K, role: bootloader}
        nonsecure_storage: {address: 16K, size: 16K}
        tfm: {address: 32K, size: 32K}
        app: {address: 64K, size: 64K}
        """);

    pm("check partitions.yml --soc nrf9160").refused("the secure `loader`", "granule");
  }

  @Test
  void kconfigTellsAWholeNrf54l15FromOneThatSharesItsFlash() {
    String chip = "CONFIG_SOC_NRF54L15_CPUAPP=y\n";
    work.write("partitions.yml", "app: {address: 0, size: 1500K}\n")
        .write("whole.config", chip + "CONFIG_FLASH_SIZE=1524\n")
        .write("shared.config", chip + "CONFIG_FLASH_SIZE=1428\n");

    pm("check partitions.yml --config whole.config").succeeded();
    pm("check partitions.yml --config shared.config").refused("leaves region");
  }

  @Test
  void anEspTableWithoutRowsBootsNothingWhateverItsFileIsCalled() {
    work.write("empty.csv", "# Name, Type\n");
    pm("esp gen empty.csv table.bin").succeeded();

    pm("check empty.csv").refused("no app that the bootloader starts");
    pm("check table.bin").refused("no app that the bootloader starts");
  }

  @Test
  void zephyrsStorageNamesMeanNothingInAnEspTable() {
    work.write(
        "pm.yml",
        "storage: {size: 4K, placement: {before: end}, extra_params: {esp_type: data}}\n");

    pm("solve --flash-size 2MB --strict").succeeded();
  }

  @Test
  void thePageOfADiffCallsANewFaultBreaking() {
    String primary = "mcuboot_primary: {address: 0, size: 64K}\napp: {address: 0, size: 64K}\n";
    work.write("old.yml", primary + "mcuboot_secondary: {address: 64K, size: 64K}\n")
        .write("new.yml", primary);

    Workspace.Result result = pm("diff old.yml new.yml --soc nrf52840 --swap move --format html");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("cannot take this update", "needs a secondary slot");
  }

  @Test
  void againstReadsTheShippedFileAsDiffDoes() {
    work.write("pm.yml", "logs: {size: 8K, placement: {before: end}}\n")
        .write("chip.yml", "flash_primary: {size: 1M}\n");
    pm("solve --regions-file chip.yml --out shipped").succeeded();
    work.write("shipped/regions.yml", "not: [a regions file\n");

    pm("diff shipped/partitions.yml shipped/partitions.yml --regions-file chip.yml").succeeded();
    pm("solve --regions-file chip.yml --against shipped/partitions.yml").succeeded();
  }

  @Test
  void aFrozenPairOfSlotsWithOwnNamesStaysAPair() {
    work.write(
        "pm.yml",
        """
        bank_a: {span: [app], role: slot}
        bank_b: {share_size: bank_a, role: slot, placement: {after: bank_a}}
        """);
    pm("solve --soc nrf52840").succeeded();
    pm("freeze build/partitions.yml -o pm_static.yml").succeeded();

    pm("check pm_static.yml --soc nrf52840 --max-sectors 100").refused("`bank_b`", "128 sectors");
  }

  @Test
  void kconfigBoundsTheFlashOfAnyChip() {
    work.write(
            "partitions.yml",
            "app: {address: 0, size: 64K}\nlogs: {address: 0, size: 256K, region: external_flash}\n")
        .write("on-chip.config", "CONFIG_FLASH_SIZE=32\n")
        .write("external.config", "CONFIG_PM_EXTERNAL_FLASH_SIZE_BITS=0x100000\n");

    pm("check partitions.yml --config on-chip.config").refused("`app`", "leaves region");
    pm("check partitions.yml --config external.config").refused("`logs`", "leaves region");
  }

  @Test
  void convertingOverAStaticFileWarnsAsFreezingDoes() {
    work.write("partitions.yml", "app: {address: 0, size: 64K}\nlogs: {address: 64K, size: 8K}\n")
        .write("pm_static.yml", "logs: {address: 128K, size: 8K}\n");

    pm("convert partitions.yml --soc nrf52840 --to pm-static -o pm_static.yml --strict")
        .refused("changes `logs`");
  }

  @Test
  void theChangeThatSpoilsABootloadersLastBlockIsBreaking() {
    String shipped = "mcuboot: {address: 0, size: 48K}\napp: {address: 64K, size: 64K}\n";
    work.write("old.yml", shipped).write("new.yml", shipped + "logs: {address: 48K, size: 8K}\n");

    Workspace.Result result = pm("diff old.yml new.yml --soc nrf9160 --protect-block 32K");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).containsPattern("logs +added .* BREAKING");
  }

  @Test
  void behindB0TheLockMustStartOnABlock() {
    work.write(
        "partitions.yml",
        """
        b0: {address: 0, size: 32K}
        s0: {address: 36K, size: 60K, span: [mcuboot]}
        mcuboot: {address: 36K, size: 60K}
        s1: {address: 96K, size: 64K}
        mcuboot_primary: {address: 160K, size: 64K, span: [app]}
        app: {address: 160K, size: 64K}
        """);

    pm("check partitions.yml --soc nrf9160 --protect-block 32K").refused("`s0` starts at 0x9000");
    pm("check partitions.yml --soc nrf9160 --protect-block 4K --strict").succeeded();
  }

  @Test
  void aRuleWhoseRoleTheStaticEntryLacksGetsAWarning() {
    work.write("pm.yml", "keys: {role: data, size: 4K, placement: {before: end}}\n")
        .write("bare.yml", "keys: {address: 0xff000, size: 4K}\n")
        .write("with.yml", "keys: {address: 0xff000, size: 4K, role: data}\n");

    pm("solve --soc nrf52840 --static bare.yml --strict")
        .refused("the `role` of `keys` has no effect", "bare.yml:1", "add `role: data`");
    pm("solve --soc nrf52840 --static with.yml --strict").succeeded();
  }
}
