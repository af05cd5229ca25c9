package dev.pmtool.cli.packaging;

import static dev.pmtool.cli.packaging.CmakeProject.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Zephyr module, against the stand-in for sysbuild in {@code testdata/zephyr-stand-in}. */
class ZephyrModuleIT {
  private static final String READS_TREE = "reading the board's devicetree";
  private static final String MCUBOOT = "SB_CONFIG_BOOTLOADER_MCUBOOT=y";

  @TempDir Path folder;
  private CmakeProject project;
  private Workspace source;

  @BeforeEach
  void copyStandIn() {
    List.of("dtc", "gcc", "ninja").forEach(Tools::assumeInstalled);
    Tools.assumeAvailable(
        Tools.run(folder, "env", "/usr/bin/python3", "-c", "import kconfiglib").status() == 0,
        "Debian's python3-kconfiglib is not installed");
    project = CmakeProject.copyOf("zephyr-stand-in", folder);
    source = project.source();
  }

  @Test
  void threeLinesOfRulesGiveEveryImageItsPartitions() {
    configure().succeeded();

    for (String image : List.of("app", "mcuboot")) {
      assertThat(extent(image, "boot_partition")).isEqualTo("0 c000");
      assertThat(extent(image, "slot0_partition")).isEqualTo("c000 38000");
      assertThat(extent(image, "slot1_partition")).isEqualTo("44000 38000");
      assertThat(extent(image, "storage_partition")).isEqualTo("7c000 4000");
    }
    assertThat(config("app")).contains("OFFSET=0xc000\n", "SIZE=0x38000\n");
    assertThat(config("mcuboot")).contains("OFFSET=0x0\n", "SIZE=0xc000\n");
  }

  @ParameterizedTest
  @CsvSource({
    "SWAP_USING_MOVE,     c000 39000, 45000 38000, ''",
    "SWAP_USING_OFFSET,   c000 38000, 44000 39000, ''",
    "SWAP_SCRATCH,        c000 36000, 42000 36000, 4000",
    "RAM_LOAD,            c000 38000, 44000 38000, ''",
    "SINGLE_APP,          c000 71000, '',          ''",
    "SINGLE_APP_RAM_LOAD, c000 71000, '',          ''",
    "FIRMWARE_UPDATER,    c000 41000, 4d000 30000, ''",
  })
  void takesTheModeFromKconfig(String mode, String primary, String secondary, String scratchSize) {
    source.write("app/pm.yml", storage("0x3000"));
    sysbuildConf(MCUBOOT, "SB_CONFIG_MCUBOOT_MODE_" + mode + "=y");
    source.write("app/prj.conf", mode.endsWith("RAM_LOAD") ? "CONFIG_XIP=n\n" : "");
    configure().succeeded();

    assertThat(extent("mcuboot", "slot0_partition")).isEqualTo(primary);
    assertThat(extent("mcuboot", "slot1_partition")).isEqualTo(secondary);
    assertThat(extent("mcuboot", "scratch_partition").replaceAll(".* ", "")).isEqualTo(scratchSize);
  }

  @Test
  void putsTheSecondarySlotInExternalFlash() {
    sysbuildConf(
        MCUBOOT,
        "SB_CONFIG_PMTOOL_MCUBOOT_SECONDARY_EXTERNAL=y",
        "SB_CONFIG_PMTOOL_OPTIONS=\"--node external_flash=nor\"");
    configure().succeeded();

    assertThat(extent("mcuboot", "slot0_partition")).isEqualTo("c000 70000");
    assertThat(node("mcuboot", "slot1_partition")).contains("/nor@0/");

    source.write("app/prj.conf", "CONFIG_SPI_NOR_FLASH_LAYOUT_PAGE_SIZE=4096\n");
    build();
    source.write("mcuboot/prj.conf", "CONFIG_SPI_NOR_FLASH_LAYOUT_PAGE_SIZE=65536\n");
    configure().succeeded();
    assertThat(failure(project.make("all"))).contains("slot1_partition", "64 KiB");
  }

  @Test
  void keepsAnApplicationWithoutMcubootOutOfItsStorage() {
    sysbuildConf();
    configure().succeeded();

    assertThat(config("app")).contains("OFFSET=0x0\n", "SIZE=0x7c000\n");
  }

  @Test
  void solvesForTheTreeWithTheUsersOverlaysAndKeepsThem() {
    source.write("app/CMakeLists.txt", "set(DTC_OVERLAY_FILE small.dtsi)\n" + appCmake());
    source.write("app/small.dtsi", "&flash0 { reg = <0x8000000 0x40000>; };\n");
    source.write("app/one.dtsi", "/ { one: fs { partition = <&storage_partition>; }; };\n");
    source.write("app/two.dtsi", "/ { two: two { }; };\n");

    configure("-DEXTRA_DTC_OVERLAY_FILE=one.dtsi").succeeded();
    assertThat(extent("mcuboot", "storage_partition")).isEqualTo("3c000 4000");
    assertThat(node("app", "one")).isEqualTo("/fs");

    configure("-DEXTRA_DTC_OVERLAY_FILE=two.dtsi").succeeded();
    assertThat(node("app", "one")).isEmpty();
    assertThat(node("app", "two")).isEqualTo("/two");
  }

  @Test
  void followsEditsAndReadsTheTreeOnlyWhenItChanges() {
    assertThat(configure().succeeded().out()).contains(READS_TREE);
    assertThat(build()).doesNotContain("Configuring");

    source.write("app/pm.yml", storage("0x8000"));
    assertThat(build()).doesNotContain(READS_TREE);
    assertThat(extent("mcuboot", "storage_partition")).isEqualTo("78000 8000");

    source.write("app/app.overlay", "&flash0 { reg = <0x8000000 0x40000>; };\n");
    assertThat(build()).contains(READS_TREE);
    assertThat(extent("app", "storage_partition")).isEqualTo("38000 8000");

    source.write("boards/demo.dts", source.read("boards/demo.dts").replace("<4>", "<8>"));
    assertThat(build()).contains(READS_TREE);
    assertThat(build()).doesNotContain("Configuring");
  }

  @Test
  void usesTheBoardsStaticFileAndGuardsTheShippedLayout() {
    configure().succeeded();
    source.write("app/shipped.yml", project.build().read("pm/partitions.yml"));
    source.write("app/pm.yml", storage("0x8000"));
    assertThat(failure(project.make("all"))).contains("storage_partition", "could not lay out");

    source.write("app/pm_static.yml", "not for this board");
    source.write("app/boards/pm_static_demo_chip.yml", source.read("app/shipped.yml"));
    build();
    assertThat(extent("app", "storage_partition")).isEqualTo("7c000 4000");
  }

  @Test
  void warnsOfAStaticFileThatIsNamedForNoBoardUnlessItIsChosen() {
    source.write("app/pm_static_dmeo.yml", "storage_partition: {address: 0x807a000, size: 0x6000}");
    assertThat(configure().succeeded().out()).contains("CMake Warning", "pm_static_dmeo.yml");

    configure("-DPM_STATIC_YML_FILE=pm_static_dmeo.yml").succeeded();
    assertThat(extent("app", "storage_partition")).isEqualTo("7a000 6000");
  }

  @Test
  void stopsIfAShippedLayoutWouldGuardNothing() {
    Tools.run(source.path("app"), "mv", "pm.yml", "shipped.yml").succeeded();

    assertThat(failure(configure())).contains("shipped.yml guards only");
  }

  @Test
  void givesFurtherImagesTheirPartitionsUnlessTheyAreForAnotherBoard() {
    sysbuildConf(MCUBOOT, "SB_CONFIG_MCUBOOT_MODE_FIRMWARE_UPDATER=y");
    source.write("extra/CMakeLists.txt", appCmake()).write("extra/prj.conf", "");
    source.write(
        "app/sysbuild.cmake",
        addImage("smp APP_TYPE FIRMWARE_LOADER")
            + addImage("self-test")
            + addImage("radio BOARD demo/chip/net"));
    assertThat(failure(configure())).contains("self_test");

    source.write(
        "app/pm.yml", storage("0x4000") + "self_test: {size: 0x4000, placement: {before: end}}\n");
    assertThat(configure().succeeded().out()).contains("`radio` is built for demo/chip/net");
    assertThat(config("smp")).contains("SIZE=0x30000\n");
    assertThat(config("self-test")).contains("SIZE=0x4000\n");
    assertThat(node("radio", "storage_partition")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "&storage_partition { reg = <0x7e000 0x2000>; };             | does not have the partitions",
        "/delete-node/ &storage_partition;                           | storage_partition",
        "/ { chosen { zephyr,code-partition = &slot1_partition; }; };| must link into `slot0_partition`",
      })
  void stopsIfALaterOverlayUndoesTheLayout(String overlay, String message) {
    source.write("app/late.dtsi", overlay + "\n");
    source.write(
        "app/sysbuild.cmake",
        """
        function(before_image image)
          if(image STREQUAL "app")
            set(app_EXTRA_DTC_OVERLAY_FILE ${app_EXTRA_DTC_OVERLAY_FILE} late.dtsi CACHE INTERNAL "")
          endif()
        endfunction()
        """);

    assertThat(failure(configure())).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "app,     CONFIG_FLASH_LOAD_OFFSET=0x1000, must link into `slot0_partition`",
    "app,     CONFIG_FLASH_LOAD_SIZE=0,        must link into `slot0_partition`",
    "mcuboot, CONFIG_BOOT_MAX_IMG_SECTORS=32,  does not suit the Kconfig of `mcuboot`",
  })
  void stopsIfAnImagesKconfigDoesNotSuitTheLayout(String image, String line, String message) {
    source.write(image + "/prj.conf", line + "\n");

    assertThat(failure(configure())).contains(message);
  }

  @Test
  void failsABuildWhoseImageFitsItsSlotButCannotBeSwapped() {
    configure().succeeded();
    project.build().write("app/zephyr/zephyr.signed.bin", new byte[0x36000]);
    build();

    project.build().write("app/zephyr/zephyr.signed.bin", new byte[0x36001]);
    assertThat(failure(project.make("all"))).contains("zephyr.signed.bin", "slot0_partition");

    sysbuildConf(MCUBOOT, "SB_CONFIG_PMTOOL_CHECK_BUILD=n");
    build();
  }

  @Test
  void stopsIfTheFinalTreeHasLessFlashThanTheOneThatWasSolved() {
    source.write("app/more/overlays.cmake", "");
    source.write("app/CMakeLists.txt", "include(more/overlays.cmake)\n" + appCmake());
    configure().succeeded();

    source.write("app/more/small.dtsi", "&flash0 { reg = <0x8000000 0x40000>; };\n");
    source.write("app/more/overlays.cmake", "set(DTC_OVERLAY_FILE more/small.dtsi)\n");
    assertThat(failure(configure())).contains("storage_partition");
  }

  @Test
  void withdrawsItsOverlayWhenTheRulesGo() {
    sysbuildConf();
    configure().succeeded();
    Tools.run(source.path("app"), "rm", "pm.yml").succeeded();

    assertThat(build()).contains("the board's partitions stay");
    assertThat(node("app", "storage_partition")).isEmpty();
    assertThat(project.build().path("pm/partitions.yml")).doesNotExist();
  }

  @Test
  void warnsOfARuleThatTestsAnImagesKconfig() {
    source.write("app/pm.yml", "#ifdef CONFIG_SETTINGS\n" + storage("0x4000") + "#endif\n");

    assertThat(configure().succeeded().out()).contains("CMake Warning", "CONFIG_SETTINGS");
  }

  @Test
  void stopsWithoutSysbuild() {
    assertThat(failure(project.configure("app", "-DBOARD=demo/chip", module())))
        .contains("pm.yml would have no effect", "--sysbuild");
  }

  @Test
  void stopsIfOnlySysbuildOrOnlyAnImageLoadsTheModule() {
    assertThat(failure(configure("-Dmcuboot_EXTRA_ZEPHYR_MODULES=none")))
        .contains("could not check the image `mcuboot`");

    source.write("cache.txt", "SYSBUILD_NAME:STRING=app\n");
    Tools.run(folder, "rm", "-r", project.build().path("").toString()).succeeded();
    String cache = "-DSYSBUILD_CACHE=" + source.path("cache.txt");
    assertThat(failure(project.configure("app", "-DBOARD=demo", module(), "-DSYSBUILD=1", cache)))
        .contains("but sysbuild does not");
  }

  @Test
  void stopsBesidePartitionManagerUnlessTurnedOff() {
    sysbuildConf("SB_CONFIG_PARTITION_MANAGER=y");
    assertThat(failure(configure())).contains("SB_CONFIG_PARTITION_MANAGER=n");

    sysbuildConf("SB_CONFIG_PARTITION_MANAGER=y", "SB_CONFIG_PMTOOL=n");
    assertThat(configure().succeeded().out()).contains("pm: turned off");
  }

  @Test
  void showsWhyItGotNoDevicetree() {
    source.write("app/app.overlay", "#include <absent.h>\n");

    assertThat(failure(configure())).contains("absent.h", "could not get the devicetree");
  }

  private static String storage(String size) {
    return "storage_partition: {size: " + size + ", placement: {before: end}}\n";
  }

  private static String addImage(String arguments) {
    return "ExternalZephyrProject_Add(SOURCE_DIR \"${APP_DIR}/../extra\" APPLICATION "
        + arguments
        + ")\n";
  }

  private String appCmake() {
    return source.read("app/CMakeLists.txt");
  }

  private void sysbuildConf(String... lines) {
    source.write("app/sysbuild.conf", String.join("\n", lines) + "\n");
  }

  private String module() {
    return "-DEXTRA_ZEPHYR_MODULES=" + project.pm().root();
  }

  private Result configure(String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(
        List.of("-GNinja", "-DBOARD=demo/chip", "-DAPP_DIR=" + source.path("app"), module()));
    return project.configure("sysbuild", all.toArray(String[]::new));
  }

  private String build() {
    return project.make("all").succeeded().out();
  }

  private String config(String image) {
    return project.build().read(image + "/zephyr/.config");
  }

  /** Returns a partition's offset and size in hex, as dtc compiled them, or nothing. */
  private String extent(String image, String label) {
    String node = node(image, label);
    return node.isEmpty() ? "" : fdtget(image, "x", node, "reg");
  }

  private String node(String image, String label) {
    return fdtget(image, "s", "/__symbols__", label);
  }

  private String fdtget(String image, String type, String node, String property) {
    Path zephyr = project.build().path(image + "/zephyr");
    return Tools.run(zephyr, "fdtget", "-d", "", "-t", type, "zephyr.dts.dtb", node, property)
        .succeeded()
        .out()
        .strip();
  }
}
