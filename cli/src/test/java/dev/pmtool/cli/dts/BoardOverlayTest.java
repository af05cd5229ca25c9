package dev.pmtool.cli.dts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.ncs.CompiledTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overlays for a board that pm sees, judged by what dtc makes of the two together. */
class BoardOverlayTest {
  private static final String BOARD =
      """
      /dts-v1/;
      #define KIB 1024
      / {
        #address-cells = <1>; #size-cells = <1>;
        chosen { zephyr,flash = &nvm; zephyr,sram = &ram; zephyr,code-partition = &slot0_partition; };
        ram: memory@20000000 { compatible = "mmio-sram"; reg = <0x20000000 0x8000>; };
        nvm: flash@8000000 {
          compatible = "soc-nv-flash"; reg = <0x8000000 0x40000>; erase-block-size = <4096>;
          partitions {
            compatible = "fixed-partitions"; #address-cells = <1>; #size-cells = <1>;
            boot_partition: loader: partition@0 {
              label = "UF2"; reg = <0 0x4000>; vnd,key = [01 02];
              note { vnd,owner = <&ram>; };
            };
            slot0_partition: main: partition@4000 { reg = <0x4000 0x30000>; };
            radio: partition@34000 { reg = <0x34000 0x4000>; };
          };
        };
        spi {
          #address-cells = <1>; #size-cells = <0>;
          nor: flash@0 {
            compatible = "jedec,spi-nor"; reg = <0>; size = <0x800000>;
            partitions {
              compatible = "fixed-partitions"; #address-cells = <1>; #size-cells = <1>;
              storage_partition: partition@0 { reg = <0 0x10000>; };
              assets: partition@10000 { reg = <0x10000 0x10000>; };
            };
          };
        };
      };
      """;
  private static final String RULES =
      """
      mcuboot: {size: 0x8000, placement: {before: [mcuboot_primary]}}
      mcuboot_primary: {span: [app]}
      mcuboot_secondary: {share_size: [mcuboot_primary], placement: {after: [mcuboot_primary]}}
      settings_storage: {size: 0x2000, placement: {before: [end]}}
      """;

  @TempDir Path folder;
  private Workspace workspace;
  private String extra = "";

  @BeforeEach
  void writeInputs() {
    workspace = new Workspace(folder).write("in.dts", BOARD).write("pm.yml", RULES);
  }

  @Test
  void keepsWhatTheBoardNeedsAndReplacesTheRest() {
    Workspace.Result result = solve("--safe", "--image", "mcuboot").succeeded();

    CompiledTree tree = compile("pm.overlay");
    assertThat(tree.range("board_boot_partition")).isEqualTo("0x0..0x4000");
    assertThat(tree.path("loader")).isEqualTo(tree.path("board_boot_partition"));
    assertThat(workspace.read("pm.overlay"))
        .contains("vnd,key = /bits/ 8 <0x1 0x2>;", "vnd,owner = <&ram>;");
    assertThat(tree.range("boot_partition")).isEqualTo("0x4000..0xc000");
    assertThat(tree.path("main")).isEqualTo(tree.path("slot0_partition"));
    assertThat(tree.range("radio")).isEqualTo("0x34000..0x38000");
    assertThat(tree.range("board_tail")).isEqualTo("0x38000..0x40000");
    assertThat(tree.path("storage_partition")).startsWith("/flash@8000000/");
    assertThat(tree.path("assets")).startsWith("/spi/");
    assertThat(compile("build/mcuboot/pm.overlay").chosen("zephyr,code-partition"))
        .isEqualTo(tree.path("boot_partition"));
    assertThat(result.err()).contains("deletes the board's `storage_partition` from `nor`");
    assertThat(result.out()).contains("--release board_tail");
  }

  @Test
  void solvesAFrozenLayoutToTheSameOverlay() {
    solve("--safe").succeeded();
    String first = workspace.read("pm.overlay");
    workspace.pm("freeze", "build/partitions.yml", "-o", "frozen.yml").succeeded();

    solve("--safe", "--static", "frozen.yml").succeeded();

    assertThat(workspace.read("pm.overlay")).isEqualTo(first);
  }

  @Test
  void saysWhichNodesAPlainSolveCovers() {
    assertThat(solve().succeeded().err()).contains("deletes the board's `radio`");

    assertThat(compile("pm.overlay").path("radio")).isEmpty();
  }

  @Test
  void followsReferencesToNodesThatMoveOrAreYetToCome() {
    extra =
        """
        / { fs { partition = <&slot1_partition>; };
            aliases { image = &{/flash@8000000/partitions/partition@4000}; }; };
        """;

    solve("--safe").succeeded();

    assertThat(workspace.read("pm.overlay")).contains("image = &slot0_partition;");
    assertThat(compile("pm.overlay").path("slot1_partition")).isNotEmpty();
  }

  @Test
  void takesNoKeptNonSecureSlotForASignOfTfm() {
    extra = "/ { user { area = <&slot0_ns_partition>; }; };";
    workspace.write("in.dts", BOARD.replace("radio:", "slot0_ns_partition: radio:"));

    assertThat(solve("--safe").succeeded().err()).doesNotContain("TF-M");
  }

  @Test
  void leavesTheSettingsWhereTheBoardKeepsThem() {
    extra = "/ { chosen { zephyr,settings-partition = &radio; }; };";

    assertThat(solve("--safe").succeeded().err()).contains("stays the board's `radio`");

    CompiledTree tree = compile("pm.overlay");
    assertThat(tree.chosen("zephyr,settings-partition")).isEqualTo(tree.path("radio"));
  }

  @Test
  void keepsAPartitionThatIsCalledApp() {
    workspace.write("in.dts", BOARD.replace("radio: ", "app: "));

    solve("--safe").succeeded();

    assertThat(workspace.read("build/pm.config")).contains("PM_BOARD_APP_ADDRESS=0x8034000");
    assertThat(workspace.read("pm.overlay")).doesNotContain("partition@34000");
  }

  @ParameterizedTest
  @CsvSource({"--quiet", "--erase-size=4K"})
  void countsSectorsFromTheStartOfTheMemory(String flag) {
    extra = "&nvm { reg = <0x8000400 0x40000>; };";

    solve("--safe", flag).succeeded();

    assertThat(compile("pm.overlay").range("boot_partition")).isEqualTo("0x4000..0xc000");
    workspace.pm("check", "build/partitions.yml").succeeded();
  }

  @Test
  void takesAVectorTableForData() {
    workspace.write("vectors.overlay", "cpu_vector_partition: &radio { reg = <0x37f00 0x100>; };");

    workspace.pm("check", "in.dts", "--dts-overlay", "vectors.overlay").succeeded();
  }

  @Test
  void takesNoOtherChipForNordicsNetworkCore() {
    extra = "&nvm { reg = <0x1000000 0x40000>; };";
    solve("--safe").succeeded();

    Workspace.Result result =
        workspace
            .pm("convert", "build/partitions.yml", "--to", "dts", "--dts-style", "fixed")
            .succeeded();

    assertThat(result.out()).contains("&flash0");
    assertThat(result.err()).doesNotContain("network core", "Nordic");
  }

  @Test
  void anExportLimitsAnImageToItsPartOfTheBoardsRam() {
    workspace.write(
        "pm_static.yml",
        "app: {address: 0x8000000, size: 0x40000}\n"
            + "sram_primary: {address: 0x20000000, size: 0x6000, region: sram_primary}\n");

    workspace
        .pm("convert", "pm_static.yml", "--to", "dts", "--dts", "in.dts", "-o", "pm.overlay")
        .succeeded();

    CompiledTree tree = compile("pm.overlay");
    assertThat(tree.path("sram0_app")).startsWith("/memory@20000000/");
    assertThat(tree.chosen("zephyr,sram")).isEqualTo(tree.path("sram0_app"));
  }

  @Test
  void keepsAPartitionThatHasNoName() {
    workspace.write("in.dts", BOARD.replace("radio: ", ""));

    solve("--safe").succeeded();

    assertThat(workspace.read("build/partitions.yml")).contains("partition@34000");
    assertThat(workspace.read("pm.overlay")).doesNotContain("partition@34000");
  }

  @Test
  void checksAnotherLayoutAgainstTheBoardsAreas() {
    workspace.write("pm_static.yml", "app: {address: 0x8004000, size: 0x34000}\n");
    workspace.pm("check", "pm_static.yml", "--dts", "in.dts").refused("reserved area `radio`");

    workspace.write(
        "pm_static.yml",
        "app: {address: 0x8006000, size: 0x32000}\nradio: {address: 0x8004000, size: 0x2000}\n");
    workspace.pm("check", "pm_static.yml", "--dts", "in.dts").succeeded();
  }

  @Test
  void warnsThatAnotherFlashIsNotTheChosenOne() {
    assertThat(solve("--safe", "--node", "flash_primary=nor").succeeded().err())
        .contains("`zephyr,flash = &nor`");

    assertThat(compile("pm.overlay").path("main")).startsWith("/spi/");
  }

  @Test
  void writesAsManyCellsAsTheTableHas() {
    extra =
        "&nvm { /delete-node/ partitions; }; &nvm { table { compatible = \"fixed-partitions\"; #address-cells = <2>; #size-cells = <2>; }; };";

    solve("--safe").succeeded();

    assertThat(compile("pm.overlay").property("boot_partition", "reg"))
        .isEqualTo("0x00 0x00 0x00 0x8000");
  }

  @Test
  void letsAnOverlayUseTheBoardsMacros() {
    extra = "&nvm { reg = <0x8000000 (512 * KIB)>; };";

    solve("--safe").succeeded();

    assertThat(workspace.read("build/pm.config")).contains("PM_BOARD_TAIL_END_ADDRESS=0x8080000");
  }

  @Test
  void warnsOfTheDriversPagesUnlessKconfigSetsThem() {
    workspace
        .write("pm.yml", "logs: {region: external_flash, size: 0x3000}\n")
        .write("small.config", "CONFIG_SPI_NOR_FLASH_LAYOUT_PAGE_SIZE=4096\n");

    assertThat(solve("--safe", "--node", "external_flash=nor").succeeded().err())
        .contains("CONFIG_SPI_NOR_FLASH_LAYOUT_PAGE_SIZE");
    assertThat(
            solve("--safe", "--node", "external_flash=nor", "--config", "small.config")
                .succeeded()
                .err())
        .isEmpty();
    CompiledTree tree = compile("pm.overlay");
    assertThat(tree.range("assets")).isEqualTo("0x10000..0x20000");
    assertThat(tree.range("logs")).isEqualTo("0x20000..0x23000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          / { user { area = <&radio>; }; };                  | --release=radio    | `area` of `/user` refers to `radio`
          / { user { area = <&nowhere>; }; };                | --quiet            | `area` of `/user` refers to `nowhere`
          / { chosen { zephyr,code-partition = &radio; }; }; | --quiet            | links its image into `radio`
          / { chosen { zephyr,flash = &ram; }; };            | --quiet            | --node flash_primary=LABEL
          / { chosen { zephyr,flash = &main; }; };           | --quiet            | zephyr,flash = &nvm
          / { chosen { /delete-property/ zephyr,flash; }; }; | --quiet            | chooses no `zephyr,flash`
          &nvm { more { compatible = "fixed-partitions"; }; }; | --quiet          | several partition tables
          / { slot1_partition: uart { }; };                  | --quiet            | which the board gives to `/uart`
          / { led: led { }; };                               | --node=more=led    | but has no size
          / { };                                             | --dts-style=mapped | needs `ranges`
          &nvm { ranges; };                                  | --dts-style=mapped | link at their bare offsets
          """)
  void refusesWhatWouldNotWork(String overlay, String flag, String message) {
    extra = overlay;

    solve("--safe", flag).refused(message);

    assertThat(workspace.path("pm.overlay")).doesNotExist();
  }

  @Test
  void anExportKeepsNothingAndDropsLostChoices() {
    extra = "/ { chosen { vnd,radio = &radio; }; };";
    workspace
        .write("extra.overlay", extra)
        .write("pm_static.yml", "app: {address: 0x8000000, size: 0x40000}\n");

    Workspace.Result result =
        workspace
            .pm(
                "convert",
                "pm_static.yml",
                "--to",
                "dts",
                "--dts",
                "in.dts",
                "--dts-overlay",
                "extra.overlay",
                "-o",
                "pm.overlay")
            .succeeded();

    CompiledTree tree = compile("pm.overlay");
    assertThat(tree.range("slot0_partition")).isEqualTo("0x0..0x40000");
    assertThat(tree.path("loader") + tree.path("radio") + tree.chosen("vnd,radio")).isEmpty();
    assertThat(result.err()).contains("deletes `vnd,radio`");
  }

  @Test
  void checkFindsAMappedPartitionThatLinksAtItsOffset() {
    workspace.write("mapped.overlay", "&main { compatible = \"zephyr,mapped-partition\"; };");

    workspace.pm("check", "in.dts").succeeded();
    workspace.pm("report", "in.dts", "--dts-overlay", "mapped.overlay").succeeded();
    workspace
        .pm("check", "in.dts", "--dts-overlay", "mapped.overlay")
        .refused("`/flash@8000000/partitions` lacks `ranges`");
  }

  private Workspace.Result solve(String... flags) {
    workspace.write("extra.overlay", extra);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "solve",
                "pm.yml",
                "--dts",
                "in.dts",
                "--dts-overlay",
                "extra.overlay",
                "--overlay",
                "pm.overlay"));
    arguments.addAll(List.of(flags));
    return workspace.pm(arguments.toArray(String[]::new));
  }

  private CompiledTree compile(String overlay) {
    return new CompiledTree(
        workspace, BOARD.replace("#define KIB 1024", "") + extra, workspace.read(overlay));
  }
}
