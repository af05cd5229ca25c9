package dev.pmtool.cli.ncs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayExportTest {
  /** b0, MCUboot, TF-M, external flash, a split of RAM and the OTP area. */
  private static final String SECURE =
      """
      b0: {address: 0, size: 0x8000}
      s0: {address: 0x8000, size: 0x10000, span: [s0_pad, mcuboot]}
      s0_pad: {address: 0x8000, size: 0x200}
      mcuboot: {address: 0x8200, size: 0xfe00}
      s1: {address: 0x18000, size: 0x10000, span: [s1_pad, s1_image]}
      s1_pad: {address: 0x18000, size: 0x200}
      s1_image: {address: 0x18200, size: 0xfe00}
      mcuboot_primary: {address: 0x28000, size: 0xc0000, span: [mcuboot_pad, tfm, app]}
      tfm_secure: {address: 0x28000, size: 0x18000, span: [mcuboot_pad, tfm]}
      mcuboot_pad: {address: 0x28000, size: 0x200}
      tfm: {address: 0x28200, size: 0x17e00}
      tfm_nonsecure: {address: 0x40000, size: 0xa8000, span: [app]}
      app: {address: 0x40000, size: 0xa8000}
      EMPTY_12: {address: 0xe8000, size: 0x10000}
      nonsecure_storage: {address: 0xf8000, size: 0x8000, span: [settings_storage]}
      settings_storage: {address: 0xf8000, size: 0x8000}
      mcuboot_secondary: {address: 0, size: 0xc0000, region: external_flash}
      assets: {address: 0x100000, size: 0x40000, region: external_flash, span: [my-fonts]}
      my-fonts: {address: 0x108000, size: 0x2000, region: external_flash}
      provision: {address: 0xff8108, size: 0x280, region: otp}
      sram_secure: {address: 0x20000000, size: 0x8000, region: sram_primary, span: [tfm_sram]}
      tfm_sram: {address: 0x20000000, size: 0x8000}
      mcuboot_sram: {address: 0x20000000, size: 0x8000, span: [tfm_sram]}
      sram_nonsecure: {address: 0x20008000, size: 0x38000, region: sram_primary, span: [sram_primary]}
      nrf_modem_lib_sram: {address: 0x20008000, size: 0x4000}
      sram_primary: {address: 0x2000c000, size: 0x34000, region: sram_primary}
      """;

  private static final String APP = "app: {address: 0, size: 0x8000}\n";

  private Workspace workspace;

  @BeforeEach
  void open(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private Workspace.Result export(String partitions, String options) {
    workspace.write("partitions.yml", partitions);
    return workspace.pm(("convert partitions.yml --to dts -o app.overlay " + options).split(" "));
  }

  private CompiledTree compile(String partitions, String options) {
    export(partitions, options).succeeded();
    workspace.pm("diff", "partitions.yml", "app.overlay").succeeded();
    return new CompiledTree(workspace, workspace.read("app.overlay"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mapped", "fixed"})
  void dtcFindsEveryPartitionWhereTheLayoutHasIt(String style) {
    CompiledTree tree = compile(SECURE, "--node external_flash=spi_nor --dts-style " + style);

    Map.ofEntries(
            Map.entry("b0_partition", "0x0..0x8000"),
            Map.entry("s0_partition", "0x8000..0x18000"),
            Map.entry("boot_partition", "0x8000..0x18000"),
            Map.entry("s1_partition", "0x18000..0x28000"),
            Map.entry("slot0_partition", "0x28000..0xe8000"),
            Map.entry("slot0_s_partition", "0x28000..0x40000"),
            Map.entry("slot0_ns_partition", "0x40000..0xe8000"),
            Map.entry("nonsecure_storage", "0xf8000..0x100000"),
            Map.entry("storage_partition", "0xf8000..0x100000"),
            Map.entry("slot1_partition", "0x0..0xc0000"),
            Map.entry("my_fonts", "0x108000..0x10a000"),
            Map.entry("bl_storage", "0xff8108..0xff8388"),
            Map.entry("sram0_s", "0x20000000..0x20008000"),
            Map.entry("sram0_ns", "0x20008000..0x20040000"),
            Map.entry("sram0_ns_modem", "0x20008000..0x2000c000"),
            Map.entry("sram0_ns_app", "0x2000c000..0x20040000"))
        .forEach((label, range) -> assertThat(tree.range(label)).as(label).isEqualTo(range));
    assertThat(tree.path("my_fonts"))
        .isEqualTo("/spi-nor/partitions/partition@100000/partition@8000");
    assertThat(tree.path("sram0_s")).isEqualTo("/memory@20000000/sram0-s@0");
    assertThat(tree.path("bl_storage")).isEqualTo("/soc/uicr@ff8000/uicr@108");
    assertThat(tree.path("stale") + tree.path("EMPTY_12") + tree.path("mcuboot_pad")).isEmpty();
    assertThat(tree.property("spi_nor", "status")).isEqualTo("okay");
    assertThat(tree.property("assets", "compatible")).isEqualTo("fixed-subpartitions");
    assertThat(tree.property("slot0_partition", "compatible"))
        .isEqualTo(style.equals("mapped") ? "zephyr,mapped-partition" : "fixed-subpartitions");
  }

  @ParameterizedTest
  @CsvSource({
    "app, slot0_ns_partition, sram0_ns_app, y.",
    "tfm, slot0_s_partition, tfm_sram, OFFSET=0x200.",
    "mcuboot, s0_partition, mcuboot_sram, OFFSET=0x200.",
    "s1_image, s1_partition, sram0_ns_app, OFFSET=0x200.",
    "b0, b0_partition, sram0_ns_app, y."
  })
  void eachImageChoosesItsOwnNodes(String image, String code, String ram, String kconfig) {
    CompiledTree tree = compile(SECURE, "--node external_flash=spi_nor --image " + image);

    assertThat(tree.chosen("zephyr,code-partition")).isEqualTo(tree.path(code));
    assertThat(tree.chosen("zephyr,sram")).isEqualTo(tree.path(ram));
    assertThat(workspace.read("app.overlay")).contains(kconfig + "\n */");
  }

  @Test
  void theNetworkCoreCountsFromItsOwnFlash() {
    String layout =
        """
        b0n: {address: 0x1000000, size: 0x8580}
        provision: {address: 0x1008580, size: 0x280}
        app: {address: 0x1008800, size: 0x37800, span: [radio]}
        radio: {address: 0x1008800, size: 0x37800}
        sram_primary: {address: 0x21000000, size: 0x10000, region: sram_primary}
        """;

    CompiledTree tree = compile(layout, "--image radio");

    assertThat(tree.range("s0_partition")).isEqualTo("0x1008800..0x1040000");
    assertThat(tree.range("provision_partition")).isEqualTo("0x1008580..0x1008800");
    assertThat(tree.chosen("zephyr,code-partition"))
        .isEqualTo("/flash@1000000/partitions/partition@8800");
    assertThat(export(layout, "--dts-style fixed").succeeded().err())
        .contains("wrong address", "no `slot0_partition`");
  }

  @Test
  void anNrf54lHasItsOwnMemoryLabels() {
    export(APP + "shared_sram: {address: 0x20000000, size: 0x100}", "--soc nrf54l15").succeeded();

    assertThat(workspace.read("app.overlay")).contains("&cpuapp_rram {", "&cpuapp_sram {");
  }

  @Test
  void oddNamesStayText() {
    CompiledTree tree = compile(APP + "'1\"; */ a': {address: 0xa000, size: 0x1000}", "");

    assertThat(tree.property("_1______a", "label")).isEqualTo("1\\\"; */ a");
  }

  @Test
  void aDevicetreeKeepsItsLabelsInTheOtherStyle() {
    workspace.write(
        "old.overlay",
        """
        &flash0 { partitions {
          slot0_partition: code: partition@0 { label = "main"; read-only; reg = <0 0x8000>; };
        }; };
        &spi_nor { partitions { partition@1000 { label = "logs"; reg = <0x1000 0x1000>; }; }; };
        """);

    String overlay = workspace.pm("convert", "old.overlay", "--to", "dts").succeeded().out();

    assertThat(overlay).contains("label = \"main\";", "read-only;", "zephyr,mapped-partition");
    CompiledTree tree = new CompiledTree(workspace, overlay);
    assertThat(tree.range("code")).isEqualTo("0x0..0x8000");
    assertThat(tree.path("logs")).isEqualTo("/spi-nor/partitions/partition@1000");
  }

  @Test
  void warnsOfWhatAnOverlayCannotSay() {
    String layout =
        """
        mcuboot_primary: {address: 0, size: 0x9000, span: [mcuboot_pad, app, keys]}
        mcuboot_pad: {address: 0, size: 0x200}
        app: {address: 0x200, size: 0x7e00}
        keys: {address: 0x8000, size: 0x1000, affiliation: disk, extra_params: {volume: A}}
        nothing: {address: 0x9000, size: 0}
        mcuboot_primary_1: {address: 0, size: 0x40000, region: ram_flash}
        mcuboot_secondary_1: {address: 0x10000, size: 0x30000}
        external_flash: {address: 0, size: 0x800000, region: external_flash}
        """;

    assertThat(export(layout, "--image app").succeeded().err())
        .contains("NCSDK-38697", "`keys`: volume, affiliation", "`nothing` is empty")
        .contains("nothing lies at 0x9000..0x10000")
        .contains("growing into `keys`", "supplies `slot2_partition`", "must match it");
  }

  @Test
  void refusesFaultsAndWritesNothing() {
    export(APP + "logs: {address: 0x7000, size: 0x2000}", "")
        .refused("`logs` starts within `app`, but ends 0x1000 bytes");
    export(APP + "logs: {address: 0x80000, size: 1}", "--soc nrf52832")
        .refused("`logs`", "leaves `flash_primary`");
    export(APP + "logs: {address: 0, size: 1, region: spi}", "").refused("--node spi=LABEL");
    export(APP + "logs: {address: 0, size: 1, region: spi}", "--node spi=flash0")
        .refused("cannot share");
    export(APP + "logs: {address: 0, size: 0x100000000, region: spi}", "--node spi=nor")
        .refused("32-bit");
    export(APP + "flash0: {address: 0x8000, size: 1}", "")
        .refused("`flash0`, which another node has");
    export("slot0_partition: {address: 0x8000, size: 1}\n" + APP, "")
        .refused("`app` has the node label `slot0_partition`");
    export("", "").refused("no partitions");
    export(APP, "--image apps").refused("did you mean `app`?");

    assertThat(export(APP, "--node flash_primary=a;b").status()).isEqualTo(2);
    assertThat(workspace.path("app.overlay")).doesNotExist();
  }
}
