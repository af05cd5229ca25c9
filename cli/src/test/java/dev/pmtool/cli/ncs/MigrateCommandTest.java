package dev.pmtool.cli.ncs;

import static dev.pmtool.cli.layout.FakeBuild.MANAGED;
import static dev.pmtool.cli.layout.FakeBuild.MANAGED_NETWORK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.layout.FakeBuild;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateCommandTest {
  /** The board's own table, which Partition Manager ignores. */
  private static final String STOCK =
      """
      boot_partition: partition@0 { reg = <0x0 0x4000>; };
      slot0_partition: partition@4000 { reg = <0x4000 0x4000>; };
      """;

  private static final String APPLICATION = FakeBuild.tree("slot0_partition", STOCK);
  private static final String MCUBOOT = FakeBuild.tree("boot_partition", STOCK);

  @TempDir Path folder;
  private Workspace work;
  private FakeBuild build;

  @BeforeEach
  void configure() {
    work = new Workspace(folder);
    build = new FakeBuild(work, "build").withMcuboot(STOCK, STOCK).managed(MANAGED);
  }

  @Test
  void aBuildWithTheWrittenFilesHasTheShippedLayout() {
    String steps = migrate().succeeded().out();

    assertThat(steps)
        .contains(
            "SB_CONFIG_PARTITION_MANAGER=n",
            "include(\"${APP_DIR}/out/images.cmake\")",
            "pm diff out/shipped NEW");
    FakeBuild rebuilt = new FakeBuild(work, "new").withMcuboot(STOCK, STOCK);
    work.pm("diff", "out/shipped", "new").refused("mcuboot_primary");
    rebuilt
        .image(
            "blinky", APPLICATION + work.read("out/blinky.overlay"), work.read("out/blinky.conf"))
        .image(
            "mcuboot", MCUBOOT + work.read("out/mcuboot.overlay"), work.read("out/mcuboot.conf"));
    work.pm("diff", "out/shipped", "new", "--strict").succeeded();
    work.pm("check", "new").succeeded();
  }

  @Test
  void eachImageLinksWhereItDid() {
    migrate().succeeded();

    assertThat(work.read("out/blinky.overlay"))
        .contains("zephyr,code-partition = &slot0_partition");
    assertThat(work.read("out/blinky.conf"))
        .contains("\nCONFIG_USE_DT_CODE_PARTITION=y\n", "\nCONFIG_ROM_START_OFFSET=0x200\n");
    assertThat(work.read("out/mcuboot.overlay"))
        .contains("zephyr,code-partition = &boot_partition");
    assertThat(work.read("out/mcuboot.conf")).doesNotContain("ROM_START_OFFSET");
    assertThat(work.read("out/images.cmake"))
        .contains("(\"${DEFAULT_IMAGE}\" \"blinky\")", "(\"mcuboot\" \"mcuboot\")");
  }

  @Test
  void withTfmTheHeaderIsTfms() {
    build.managed(
        MANAGED.replace(
                "app: {address: 0x10200, size: 0xfe00", "app: {address: 0x18000, size: 0x8000")
            + """
            tfm: {address: 0x10200, size: 0x7e00}
            tfm_secure: {address: 0x10000, size: 0x8000, span: [mcuboot_pad, tfm]}
            tfm_nonsecure: {address: 0x18000, size: 0x8000, span: [app]}
            """);

    assertThat(migrate().succeeded().err()).contains("SDK 3.2");
    assertThat(work.read("out/blinky.conf"))
        .contains("CONFIG_TFM_MCUBOOT_HEADER_SIZE=0x200")
        .doesNotContain("ROM_START_OFFSET");
  }

  @Test
  void theBindingIsThatOfTheBuildsTree() {
    migrate().succeeded();
    assertThat(work.read("out/blinky.overlay"))
        .contains("/delete-node/ partitions;", "fixed-partitions")
        .doesNotContain("mapped-partition");

    String mapped =
        APPLICATION
            .replace("compatible = \"fixed-partitions\";", "ranges;")
            .replace("{ reg = <0x", "{ compatible = \"zephyr,mapped-partition\"; reg = <0x")
            .replace(
                "write-block-size",
                "ranges = <0 0 0x34000>; #address-cells = <1>; #size-cells = <1>; write-block-size");
    build.image("blinky", mapped);
    work.pm("migrate", "build", "--out", "later").succeeded();
    assertThat(work.read("later/blinky.overlay")).contains("zephyr,mapped-partition");
  }

  @Test
  void theNetworkCoreGetsItsOwnTableAndTheSharedRam() {
    String network =
        FakeBuild.networkTree("slot0_partition", STOCK)
            + "/ { reserved-memory { #address-cells = <1>; #size-cells = <1>; ranges;"
            + " sram0_shared: memory@20010000 { reg = <0x20010000 0x10000>; }; }; };";
    build
        .managed(
            MANAGED
                + """
            pcd_sram: {address: 0x20000000, size: 0x2000, region: sram_primary}
            sram_primary: {address: 0x20002000, size: 0x16000, region: sram_primary}
            rpmsg_nrf53_sram: {address: 0x20018000, size: 0x8000, region: sram_primary}
            """)
        .managedNetwork(MANAGED_NETWORK)
        .image("radio", network)
        .image("b0n", network);

    assertThat(migrate().succeeded().err()).doesNotContain("their own layout lacks");
    assertThat(work.read("out/radio.overlay"))
        .contains(
            "&flash1",
            "= &s0_partition",
            "reg = <0x20018000 0x8000>",
            "sram0_dfu_shared: sram0-dfu-shared@20000000");
    assertThat(work.read("out/b0n.overlay")).contains("= &b0n_partition");
    assertThat(work.read("out/shipped/partitions_CPUNET.yml")).isEqualTo(MANAGED_NETWORK);
  }

  @Test
  void aBootloaderNeedsExternalFlashOnlyForASlot() {
    String chip =
        "/ { chosen { nordic,pm-ext-flash = &nor; }; nor: nor { compatible = \"jedec,spi-nor\"; size = <0x800000>; }; };";
    String files = "files: {address: 0, size: 0x10000, region: external_flash}\n";
    build.managed(MANAGED + files).image("blinky", APPLICATION + chip);

    migrate().succeeded();
    assertThat(work.read("out/blinky.overlay")).contains("&nor");
    assertThat(work.read("out/mcuboot.overlay")).doesNotContain("&nor");

    build.managed(
        MANAGED.replace(
            "0x20000, size: 0x10000, region: flash_primary",
            "0, size: 0x10000, region: external_flash"));
    work.pm("migrate", "build", "--out", "other").refused("external_flash");
  }

  @Test
  void sysbuildGetsTheFilesBehindTheUsersOwn() {
    Tools.assumeInstalled("cmake");
    migrate().succeeded();
    work.write(
        "CMakeLists.txt",
        """
        cmake_minimum_required(VERSION 3.20)
        project(sysbuild LANGUAGES NONE)
        set(DEFAULT_IMAGE renamed)
        add_custom_target(renamed)
        add_custom_target(mcuboot)
        include(out/images.cmake)
        """);
    String[] configure = {
      "cmake",
      "-S",
      ".",
      "-B",
      "b",
      "-DEXTRA_DTC_OVERLAY_FILE=mine.overlay",
      "-Dmcuboot_EXTRA_CONF_FILE=mine.conf"
    };

    Tools.run(folder, configure).succeeded();
    Tools.run(folder, "cmake", "b").succeeded();

    assertThat(work.read("b/CMakeCache.txt"))
        .containsPattern(
            "\nrenamed_EXTRA_DTC_OVERLAY_FILE:\\w+=mine.overlay;[^;]*/out/blinky.overlay\n")
        .containsPattern("\nmcuboot_EXTRA_DTC_OVERLAY_FILE:\\w+=[^;]*/out/mcuboot.overlay\n")
        .containsPattern("\nmcuboot_EXTRA_CONF_FILE:\\w+=mine.conf;[^;]*/out/mcuboot.conf\n");
    assertThat(Tools.run(folder, "cmake", "b", "-DSB_CONFIG_PARTITION_MANAGER=y").out())
        .contains("Add SB_CONFIG_PARTITION_MANAGER=n");
  }

  @Test
  void nothingIsOverwritten() {
    work.write("out/blinky.overlay", "mine");

    migrate().refused("overwrites nothing", "out/blinky.overlay");
    assertThat(work.read("out/blinky.overlay")).isEqualTo("mine");
    assertThat(work.path("out/mcuboot.overlay")).doesNotExist();
  }

  @Test
  void onlyASysbuildFolderWithPartitionManagerWillDo() {
    work.pm("migrate", "build/partitions.yml", "--out", "out").refused("no sysbuild folder");
    build.file("zephyr/.config", "# SB_CONFIG_PARTITION_MANAGER is not set\n");
    migrate().refused("nothing to migrate");
    assertThat(work.path("out")).doesNotExist();
  }

  private Workspace.Result migrate() {
    return work.pm("migrate", "build", "--out", "out");
  }
}
