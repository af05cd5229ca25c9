package dev.pmtool.cli.dts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveWithDevicetreeTest {
  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeBoard() {
    workspace = new Workspace(folder);
    workspace.write(
        "board.dts",
        """
        /dts-v1/;
        / {
          #address-cells = <1>; #size-cells = <1>;
          chosen { zephyr,flash = &flash; zephyr,sram = &ram; };
          ram: memory@20000000 { reg = <0x20000000 0x4000>; };
          flash: flash@8000000 {
            compatible = "soc-nv-flash"; reg = <0x8000000 0x40000>; erase-block-size = <2048>;
            partitions {
              #address-cells = <1>; #size-cells = <1>;
              partition@0 { label = "boot"; reg = <0 0x6000>; };
              partition@6000 { reg = <0x6000 0x1000>; };
            };
          };
        };
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"generated_dts_board_unfixed.h", "devicetree_legacy_unfixed.h"})
  void givesRulesTheMacrosAndRegionsWithoutBindings(String header) {
    workspace.write(
        "pm.yml",
        "#include <"
            + header
            + ">\n"
            + """
            boot:
              placement: {before: [app]}
              size: DT_FLASH_AREA_BOOT_SIZE
            store:
              placement: {before: [end]}
              size: 2 * DT_FLASH_ERASE_BLOCK_SIZE
            """);

    workspace.pm("solve", "--dts", "board.dts").succeeded();

    assertThat(workspace.read("build/pm.config"))
        .contains(
            "PM_APP_ADDRESS=0x8006000",
            "PM_STORE_ADDRESS=0x803f000",
            "PM_SRAM_PRIMARY_SIZE=0x4000");
  }

  @Test
  void letsKconfigOverruleTheTree() {
    workspace.write("pm.yml", "store: {placement: {before: [end]}, size: 0x800}\n");

    workspace
        .pm(
            "solve",
            "--dts",
            "board.dts",
            "-DCONFIG_FLASH_SIZE=128",
            "-DCONFIG_FLASH_BASE_ADDRESS=0x8000000",
            "--release=boot",
            "--release=partition@6000",
            "--strict")
        .succeeded();

    assertThat(workspace.read("build/pm.config"))
        .contains("PM_STORE_ADDRESS=0x801f800", "PM_SRAM_PRIMARY_SIZE=0x4000");
  }

  @Test
  void preprocessesAShippedTreeWithTheFoldersAndMacrosOfTheRules() {
    workspace.write("pm.yml", "store: {placement: {before: [end]}, size: 0x2000}\n");
    workspace.write("include/sizes.h", "#define STORE_SIZE (0x100000 - STORE)\n");
    workspace.write(
        "shipped.overlay",
        """
        #include <sizes.h>
        &flash0 {
          partitions {
            #address-cells = <1>; #size-cells = <1>;
            store: partition@fe000 { reg = <STORE STORE_SIZE>; };
          };
        };
        """);
    String solve = "solve --soc nrf52840 --against shipped.overlay ";

    workspace.pm((solve + "-I include -D STORE=0xfe000").split(" ")).succeeded();
    workspace.pm((solve + "-I include -D STORE=0xfc000").split(" ")).refused("moved from 0xfc000");
    workspace.pm((solve + "-D STORE=0xfe000").split(" ")).refused("sizes.h");
  }

  @Test
  void takesBindingsOnlyWithATree() {
    Workspace.Result result = workspace.pm("solve", "--soc", "nrf52840", "--bindings-dirs", "b");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--bindings-dirs needs --dts");
  }
}
