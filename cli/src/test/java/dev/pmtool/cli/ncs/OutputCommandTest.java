package dev.pmtool.cli.ncs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputCommandTest {
  private static final String REGIONS =
      """
      flash_primary: {size: 0x10000, device: nvmc, default_driver_kconfig: CONFIG_NVMC}
      sram_primary: {size: 0x1000, base_address: 0x20000000}
      """;
  private static final String PARTITIONS =
      """
      boot: {address: 0, size: 0x2000}
      slot: {address: 0x2000, size: 0xc000, span: [app]}
      app: {address: 0x2000, size: 0xc000}
      disk:
        address: 0xe000
        size: 0x2000
        affiliation: fs
        extra_params: {volume: NAND, sector: 0x200}
      boot_sram: {address: 0x20000000, size: 0x400}
      sram_primary: {address: 0x20000400, size: 0xc00, region: sram_primary}
      """;

  private Workspace workspace;

  @BeforeEach
  void writeLayout(@TempDir Path folder) {
    workspace =
        new Workspace(folder).write("regions.yml", REGIONS).write("partitions.yml", PARTITIONS);
  }

  private Workspace.Result output(String arguments) {
    String inputs = "output --input-partitions partitions.yml --input-regions regions.yml ";
    return workspace.pm((inputs + arguments).split(" "));
  }

  @Test
  void configListsPartitionsByAddressThenName() {
    output("--config-file pm.config").succeeded();

    assertThat(workspace.read("pm.config").lines())
        .containsSubsequence(
            "PM_BOOT_ID=0",
            "PM_APP_END_ADDRESS=0xe000",
            "PM_app_ID=PM_APP_ID",
            "PM_1_LABEL=APP",
            "PM_SLOT_SPAN=\"app\"",
            "PM_DISK_EXTRA_PARAM_sector=512",
            "PM_DISK_EXTRA_PARAM_volume=NAND",
            "PM_SRAM_PRIMARY_OFFSET=0x400",
            "PM_NUM=4",
            "PM_ALL_BY_SIZE=\"boot_sram sram_primary boot disk app slot\"",
            "PM_FOREACH_AFFILIATED_TO_fs(fn)= fn(DISK)")
        .noneMatch(line -> line.contains("_DEV") || line.startsWith("PM_SRAM_PRIMARY_ID"));
  }

  @Test
  void aCompilerSeesEachImagesOwnValues() {
    Tools.assumeInstalled("gcc");
    output("--images :boot :app --header-files 2nd-stage.h app.h unpaired.h").succeeded();
    workspace.write(
        "use.c",
        """
        #include HEADER
        #include HEADER
        #define ADD(name) + PM_##name##_SIZE
        enum { nvmc = 7 };
        _Static_assert(PM_ADDRESS == CODE && PM_SRAM_ADDRESS == RAM, "the image");
        _Static_assert(PM_disk_ID == 3 && PM_DISK_DEV == 7, "the device");
        _Static_assert(0 PM_FOREACH_AFFILIATED_TO_fs(ADD) == 0x2000, "the affiliation");
        """);

    compile("2nd-stage.h", "0", "0x20000000");
    compile("app.h", "0x2000", "0x20000400");
    assertThat(workspace.path("unpaired.h")).doesNotExist();
  }

  private void compile(String header, String code, String ram) {
    Tools.run(
            workspace.path(""),
            "gcc",
            "-fsyntax-only",
            "-Wall",
            "-Werror",
            "-DHEADER=\"" + header + "\"",
            "-DCODE=" + code,
            "-DRAM=" + ram,
            "use.c")
        .succeeded();
  }

  @Test
  void anotherDomainsKeysTakeItsName() {
    workspace
        .write(
            "regions_NET.yml", "flash_primary: {size: 0x800, base_address: 0x1000000, device: d}")
        .write("partitions_NET.yml", "radio: {address: 0x1000000, size: 0x800}");

    output(
            "--input-partitions partitions_NET.yml --input-regions regions_NET.yml --images :app NET:radio --header-files app.h radio.h")
        .succeeded();

    assertThat(workspace.read("app.h").lines())
        .contains("#define PM_NET_RADIO_ID 4", "#define PM_4_LABEL NET_RADIO", "#define PM_NUM 4");
    assertThat(workspace.read("radio.h").lines())
        .contains("#ifndef RADIO_H__", "#define PM__APP_SIZE 0xc000", "#define PM_0_LABEL _BOOT")
        .contains("#define PM_RADIO_OFFSET 0x0", "#define PM_ADDRESS 0x1000000")
        .noneMatch(line -> line.startsWith("#define PM_SRAM_"));
  }

  @Test
  void anImageThatIsAContainerNeedsAnImagePartition() {
    output("--images :slot :bot --header-files a.h b.h")
        .refused("`slot_image`", "did you mean `boot`?");
    assertThat(workspace.path("a.h")).doesNotExist();

    workspace.write("partitions.yml", PARTITIONS + "slot_image: {address: 0x2200, size: 0x100}");
    assertThat(output("--images :slot --header-files a.h").succeeded().err()).contains("warning");
    assertThat(workspace.read("a.h")).contains("#define PM_ADDRESS 0x2200\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"a\\nb\"", "'a /* b'", "'http://x'", "'a\\'", "'\"open'", "'a;b'"})
  void aValueThatWouldNotStayTextIsRefused(String value) {
    workspace.write(
        "partitions.yml", "app: {address: 0, size: 1, extra_params: {k: " + value + "}}");

    output("--config-file pm.config").refused("partitions.yml:1", "the value of `k` in `app`");
  }

  @Test
  void namesMustGiveDistinctMacros() {
    workspace.write(
        "partitions.yml",
        "a: {address: 0, size: 1}\na_end: {address: 4, size: 1}\nmy-data: {address: 8, size: 1}");

    output("--config-file pm.config")
        .refused("`PM_A_END_ADDRESS` would be both 0x1 and 0x4", "`my-data` cannot be part of");
  }

  @Test
  void containersThatHoldEachOtherDoNotHang() {
    workspace.write(
        "partitions.yml",
        "a: {address: 0, size: 1, span: [b]}\nb: {address: 0, size: 1, span: [a]}");

    output("--config-file pm.config").succeeded();

    assertThat(workspace.read("pm.config")).contains("PM_ALL_BY_SIZE=\"b a\"");
  }

  @Test
  void inputsMustPairUp() {
    assertThat(output("--input-partitions partitions_NET.yml --config-file c").status())
        .isEqualTo(2);
    output("--images NET:app --header-files a.h").refused("the domain `NET`");

    workspace.write("partitions.yml", "app: {address: 0, size: 1, region: flash_primery}");
    output("--config-file c").refused("did you mean `flash_primary`?");

    workspace.write("partitions.yml", "");
    output("--config-file c").refused("has no partitions");
  }
}
