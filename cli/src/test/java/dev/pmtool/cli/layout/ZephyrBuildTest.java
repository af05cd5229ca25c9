package dev.pmtool.cli.layout;

import static dev.pmtool.cli.layout.FakeBuild.MANAGED;
import static dev.pmtool.cli.layout.FakeBuild.MANAGED_NETWORK;
import static dev.pmtool.cli.layout.FakeBuild.TABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Zephyr build folder in the place of a layout file. */
class ZephyrBuildTest {
  private static final String NETWORK =
      """
      b0n_partition: partition@0 { reg = <0x0 0x8800>; };
      s0_partition: partition@8800 { reg = <0x8800 0x2b800>; };
      """;
  private static final String CPUNET = "CONFIG_BOARD_TARGET=\"dk/nrf5340/cpunet\"";

  @TempDir Path folder;
  private Workspace work;
  private FakeBuild build;

  @BeforeEach
  void configure() {
    work = new Workspace(folder);
    build = new FakeBuild(work, "build").withMcuboot(TABLE, TABLE);
  }

  @Test
  void aSysbuildFolderNeedsNoFlagAndNamesItsFiles() {
    Workspace.Result result = work.pm("check", "build", "--strict").succeeded();

    assertThat(result.out()).contains("slot0_partition", "No faults");
    assertThat(result.err())
        .contains("domains.yaml", "blinky/zephyr/zephyr.dts", "mcuboot/zephyr/zephyr.dts");
  }

  @Test
  void aBuildWithoutSysbuildMayLinkAtTheStartOfFlash() {
    work.write("plain/zephyr/zephyr.dts", FakeBuild.tree("slot0_partition", TABLE));
    work.write("plain/zephyr/.config", "CONFIG_FLASH_LOAD_OFFSET=0\n");

    assertThat(work.pm("check", "plain").succeeded().out()).contains("slot1_partition");
  }

  @Test
  void behindABootloaderAnImageMustLinkInItsPartition() {
    build.file("blinky/zephyr/.config", "CONFIG_FLASH_LOAD_OFFSET=0\n");

    work.pm("check", "build")
        .refused(".config:1", "`blinky` links at the offset 0x0", "USE_DT_CODE");
  }

  @Test
  void imagesThatDisagreeAreAFault() {
    build.withMcuboot(TABLE, TABLE.replace("0x20000 0x10000", "0x21000 0xf000"));

    work.pm("check", "build")
        .refused("`blinky` and `mcuboot` disagree on `slot1_partition`", "0x21000");
    work.pm("diff", "build/blinky/zephyr/zephyr.dts", "build").refused("disagree");
  }

  @Test
  void onlyAnImageOfAnotherChipMayHaveAnotherTable() {
    String other =
        FakeBuild.tree("slot0_partition", TABLE.replace("0x30000 0x4000", "0x30000 0x2000"));
    build.file("blinky/zephyr/.config", "CONFIG_SOC=\"one\"\n").image("peer", other);
    work.pm("check", "build").refused("`blinky` and `peer` disagree");

    build.image("peer", other, "CONFIG_SOC=\"two\"");
    work.pm("check", "build").succeeded();
  }

  @Test
  void aPartitionOfOneImageIsAFaultOnlyWhereItMatters() {
    build.withMcuboot(TABLE, TABLE.replaceAll("storage_partition.*", ""));
    assertThat(work.pm("check", "build").succeeded().err()).contains("`mcuboot` lacks it");

    build.withMcuboot(TABLE, TABLE.replace("storage_partition", "scratch_partition"));
    work.pm("check", "build").refused("`mcuboot` has `scratch_partition`");

    build.withMcuboot(TABLE, TABLE.replaceAll("slot1_partition.*", ""));
    work.pm("check", "build").refused("has `slot1_partition`");
  }

  @Test
  void onlyMcubootNeedsTheSlotInSimulatedFlash() {
    build.file(
        "mcuboot/zephyr/zephyr.dts",
        FakeBuild.tree("boot_partition", TABLE)
            + "/ { flash_sim0: sim@0 { reg = <0 0x8000>; partitions { #address-cells = <1>;"
            + " #size-cells = <1>; slot2_partition: partition@0 { reg = <0 0x8000>; }; }; }; };");

    work.pm("check", "build", "--strict").succeeded();
  }

  @Test
  void aSignedImageMustLeaveRoomForTheSwap() {
    work.write("build/blinky/zephyr/zephyr.signed.bin", new byte[0x8000]);
    work.pm("check", "build").succeeded();
    assertThat(work.pm("report", "build").succeeded().out()).contains("50%");

    work.write("build/blinky/zephyr/zephyr.signed.bin", new byte[0xf000]);
    work.pm("check", "build").refused("zephyr.signed.bin", "`slot0_partition`");

    work.write("build/blinky/zephyr/zephyr.signed.bin", new byte[0x10000]);
    assertThat(work.pm("check", "build").status()).as("padded to its slot").isZero();
  }

  @Test
  void kconfigGivesMcubootsLimits() {
    build
        .managed(MANAGED)
        .file(
            "mcuboot/zephyr/.config",
            "CONFIG_BOOT_SWAP_USING_MOVE=y\nCONFIG_BOOT_MAX_IMG_SECTORS=8\n");

    work.pm("check", "build").refused("mcuboot_primary", "16 sectors");
    work.pm("check", "build", "--max-sectors", "16").succeeded();
  }

  @Test
  void theTreeGivesThePagesThatPartitionManagerLacks() {
    build
        .managed(MANAGED)
        .file(
            "blinky/zephyr/zephyr.dts",
            FakeBuild.tree("slot0_partition", TABLE).replace("<4096>", "<0x4000>"));

    assertThat(work.pm("convert", "build", "--to", "json").succeeded().out())
        .contains("\"erase_size\": 16384");
  }

  @Test
  void partitionManagersFilesCountUnlessItIsTurnedOff() {
    build.managed(MANAGED);
    assertThat(work.pm("report", "build").succeeded().out()).contains("mcuboot_secondary");

    build.file("zephyr/.config", "# SB_CONFIG_PARTITION_MANAGER is not set\n");
    assertThat(work.pm("report", "build").succeeded().out()).contains("slot1_partition");
  }

  @Test
  void aStaleHeaderIsAFault() {
    build
        .managed(MANAGED)
        .file(
            "mcuboot/zephyr/include/generated/pm_config.h",
            "#define PM_APP_ADDRESS 0x10200\n#define PM_APP_SIZE 0x7e00\n");

    work.pm("check", "build").refused("pm_config.h:2", "another place for `app`");
  }

  @Test
  void everyCoreIsComparedWithItsOwn() {
    new FakeBuild(work, "release").managed(MANAGED).managedNetwork(MANAGED_NETWORK);
    assertThat(work.pm("diff", "release", "build").succeeded().err())
        .contains("`CPUNET` here, so that core is not compared");

    build.image("radio", FakeBuild.networkTree("s0_partition", NETWORK), CPUNET);
    assertThat(work.pm("diff", "release", "build").succeeded().out()).contains("Core CPUNET");
    assertThat(work.pm("check", "build").succeeded().out()).contains("s0_partition (CPUNET)");

    build.image(
        "radio",
        FakeBuild.networkTree("s0_partition", NETWORK.replace("0x8800 0x2b800", "0x9000 0x2b000")),
        CPUNET);
    assertThat(work.pm("diff", "release", "build", "--format", "json").refused("0x1009000").out())
        .contains("other_cores")
        .doesNotContain("\"compatible\": true");
    work.pm("diff", "release/partitions_CPUNET.yml", "build").refused("0x1009000");
    work.pm("diff", "release/partitions.yml", "build").succeeded();
  }

  @Test
  void aSolveIsGuardedByAFolder() {
    work.write("pm.yml", "mcuboot: {size: 0x8000, placement: {before: app}}\n");

    work.pm("solve", "pm.yml", "--soc", "nrf52840", "--against", "build").refused("boot_partition");
  }

  @Test
  void aCommandForOneLayoutWarnsOfTheOtherCores() {
    build.managed(MANAGED).managedNetwork(MANAGED_NETWORK);

    assertThat(work.pm("freeze", "build").succeeded().err()).contains("`CPUNET` is left out");
  }

  @Test
  void otherFoldersAreRefused() {
    work.write("empty/notes.txt", "");
    work.pm("check", "empty").refused("no build folder", "domains.yaml");

    build.file("domains.yaml", "default: ../elsewhere\ndomains: []\n");
    work.pm("check", "build").refused("domains.yaml:1", "the name of a folder");
  }
}
