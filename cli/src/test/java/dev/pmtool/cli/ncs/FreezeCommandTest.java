package dev.pmtool.cli.ncs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreezeCommandTest {
  private Workspace workspace;

  @BeforeEach
  void open(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @Test
  void keepsOnlyWhatOutputsNeedByRegionAndAddress() {
    workspace.write(
        "partitions.yml",
        """
        app: {address: 0x1000, size: 0x7000, end_address: 0x8000, inside: [slot]}
        disk: {address: 0, size: 512, region: external_flash, device: spi, affiliation: fs, extra_params: {volume: SD}}
        EMPTY_0: {address: 0, size: 0x1000, placement: {before: [app]}}
        slot: {address: 0x1000, size: 0x7000, orig_span: &id [app], span: *id}
        """);

    workspace.pm("freeze", "partitions.yml", "-o", "pm_static.yml").succeeded();

    assertThat(workspace.read("pm_static.yml"))
        .endsWith(
            """
            # Region flash_primary
            EMPTY_0:
              address: 0x0
              size: 0x1000
              region: flash_primary
            slot:
              address: 0x1000
              size: 0x7000
              region: flash_primary
              span: [app]
            app:
              address: 0x1000
              size: 0x7000
              region: flash_primary

            # Region external_flash
            disk:
              address: 0x0
              size: 0x200
              region: external_flash
              device: spi
              affiliation: [fs]
              extra_params:
                volume: SD
            """);
  }

  @Test
  void anEmptyLayoutDoesNotReplaceAFrozenFile() {
    workspace.write("partitions.yml", "").write("pm_static.yml", "# shipped");

    workspace.pm("freeze", "partitions.yml", "-o", "pm_static.yml").refused("no partitions");

    assertThat(workspace.read("pm_static.yml")).isEqualTo("# shipped");
  }

  @Test
  void aFrozenFileAloneSolvesToTheSameAddresses() {
    workspace.write(
        "pm.yml",
        """
        boot: {size: 0x3000, placement: {after: start}}
        store: {size: 0x800, placement: {before: end, align: {start: 0x1000}}}
        ipc_sram: {size: 0x400, placement: {before: end}}
        """);
    workspace.pm("solve", "--soc", "nrf9160").succeeded();
    workspace.pm("freeze", "build/partitions.yml", "-o", "pm_static.yml").succeeded();
    workspace.write("pm.yml", "");

    workspace.pm("solve", "--static", "pm_static.yml", "--out", "again").succeeded();

    assertThat(workspace.pm("freeze", "again/partitions.yml").succeeded().out())
        .isEqualTo(workspace.read("pm_static.yml"))
        .contains("store:\n  address: 0xff000");
  }

  @Test
  void aFrozenFileAloneGivesTheSameHeader() {
    workspace
        .write("pm.yml", "boot: {size: 0x3000, placement: {after: start}}\n")
        .write("none.yml", "");
    workspace.write(
        "chip.yml",
        """
    flash_primary: {size: 1M, device: flash, default_driver_kconfig: CONFIG_FLASH}
    sram_primary: {size: 64K, base_address: 0x20008000}
    nor: {size: 8M, device: spi}
    """);
    workspace.pm("solve", "--regions-file", "chip.yml").succeeded();
    workspace.pm("freeze", "build/partitions.yml", "-o", "pm_static.yml").succeeded();

    workspace.pm("solve", "none.yml", "--static", "pm_static.yml", "--out", "again").succeeded();

    assertThat(workspace.read("again/pm_config.h"))
        .isEqualTo(workspace.read("build/pm_config.h"))
        .contains("PM_BOOT_ID 0", "PM_SRAM_ADDRESS 0x20008000");
  }

  @Test
  void namesThatGiveNoMacroOfTheirOwnAreChanged() {
    workspace.write(
        "table.csv", "my-nvs, data, nvs, 0x9000, 0x3000\nMY_NVS, data, nvs, 0xc000, 0x3000\n");

    Workspace.Result result = workspace.pm("freeze", "table.csv").succeeded();

    assertThat(result.out()).contains("my_nvs:\n  address: 0x9000", "MY_NVS_2:\n  address: 0xc000");
    assertThat(result.err()).contains("`my-nvs` becomes `my_nvs`");
  }

  @Test
  void aDevicetreeGetsPartitionManagersNames() {
    workspace.write(
        "app.overlay",
        """
        &flash0 { partitions {
          boot_partition: partition@0 { reg = <0x0 0x8000>; };
          slot0_partition: partition@8000 { reg = <0x8000 0x20000>; };
        }; };
        &spi_nor { partitions { slot1_partition: partition@0 { reg = <0x0 0x20000>; }; }; };
        """);

    Workspace.Result result = workspace.pm("freeze", "app.overlay").succeeded();

    assertThat(result.out())
        .contains(
            "mcuboot_primary:\n  address: 0x8000\n  size: 0x20000\n  region: flash_primary",
            "mcuboot_secondary:\n  address: 0x0\n  size: 0x20000\n  region: external_flash");
    assertThat(result.err()).contains("does not say where `mcuboot_pad` and `app` lie");
  }
}
