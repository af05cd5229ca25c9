package dev.pmtool.cli.dts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosCommandTest {
  private static final String CELLS = "#address-cells = <1>; #size-cells = <1>;";
  private static final String CONTROLLERS =
      """
      port: port { compatible = "x,ctl"; label = "P0"; #gpio-cells = <2>; #clock-cells = <1>; };
      intc: intc { compatible = "x,ctl"; interrupt-controller; #interrupt-cells = <2>; };
      """;

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeBindings() {
    workspace = new Workspace(folder);
    workspace.write(
        "b/dev.yaml",
        """
        compatible: x,dev
        properties:
          reg: {type: array}
          reg-names: {type: string-array}
          label: {type: string}
          rate: {type: int, enum: [1, 50], default: 50}
          fixed: {type: int, const: 7}
          fast: {type: boolean}
          taps: {type: array}
          mac: {type: uint8-array}
          gpios: {type: phandle-array}
          gpio-names: {type: string-array}
          clocks: {type: phandle-array}
          peer: {type: phandle}
          home: {type: path}
          interrupts: {type: array}
          interrupt-names: {type: string-array}
        """);
    workspace.write(
        "b/ctl.yaml",
        "compatible: x,ctl\ngpio-cells: [pin, flags]\nclock-cells: [id]\ninterrupt-cells: [irq, level]");
    workspace.write("b/gic.yaml", "compatible: arm,gic\ninterrupt-cells: [type, irq]");
    workspace.write(
        "b/osc.yaml",
        "compatible: fixed-clock\nproperties: {clock-frequency: {type: int, required: true}}");
    workspace.write(
        "b/spi.yaml",
        "compatible: x,spi\nbus: spi\nproperties: {reg: {type: array}, label: {type: string}, cs-gpios: {type: phandle-array}}");
    workspace.write(
        "b/chip.yaml",
        "compatible: x,chip\non-bus: spi\nchild-binding: {properties: {n: {type: int}}}");
  }

  @Test
  void definesValuesOnceAndOtherPrefixesByName() {
    assertThat(
            macros(
                """
                aliases { con-1 = &d; };
                off { compatible = "x,dev"; status = "disabled"; };
                soc { $ ranges = <0 0x4000 0x1000>;
                  d: d@a0 { compatible = "x,new+", "x,dev"; reg = <0xa0 16>; reg-names = "io";
                    taps = <>; mac = [0a ff]; }; };
                """))
        .contains(
            "X_DEV_40A0_BASE_ADDRESS 0x40a0",
            "X_DEV_40A0_SIZE 16",
            "X_DEV_40A0_RATE 50",
            "X_DEV_40A0_RATE_ENUM 1",
            "X_DEV_40A0_FAST 0",
            "X_DEV_40A0_TAPS {}",
            "X_DEV_40A0_MAC {0x0a, 0xff}",
            "ALIAS_CON_1_IO_SIZE DT_X_DEV_40A0_SIZE",
            "X_DEV_CON_1_RATE DT_X_DEV_40A0_RATE",
            "INST_0_X_NEWPLUS_RATE DT_X_DEV_40A0_RATE",
            "INST_0_X_DEV 1",
            "COMPAT_X_DEV 1",
            "FLASH_SIZE 0")
        .noneMatch(macro -> macro.contains("OFF_") && macro.startsWith("X_DEV"));
  }

  @Test
  void followsPhandleArraysThroughMaps() {
    assertThat(
            macros(
                CONTROLLERS
                    + """
                    plug: plug { #gpio-cells = <2>; gpio-map = <4 0 &port 9 0x10>;
                      gpio-map-mask = <0xff 0>; gpio-map-pass-thru = <0 0xf>; };
                    osc: osc { compatible = "fixed-clock"; clock-frequency = <8000>; #clock-cells = <0>; };
                    u { compatible = "x,dev"; gpios = <&port 1 0>, <&plug 4 0x23>; gpio-names = "a", "b";
                      clocks = <&port 3>, <&osc>; };
                    """))
        .contains(
            "X_DEV_U_GPIOS_1 {\"P0\", 9, 19}",
            "X_DEV_U_GPIOS {DT_X_DEV_U_GPIOS_0, DT_X_DEV_U_GPIOS_1}",
            "X_DEV_U_GPIOS_COUNT 2",
            "X_DEV_U_B_GPIOS_PIN DT_X_DEV_U_GPIOS_PIN_1",
            "X_DEV_U_GPIOS_A DT_X_DEV_U_GPIOS_0",
            "X_DEV_U_CLOCK_CONTROLLER \"P0\"",
            "X_DEV_U_CLOCK_ID DT_X_DEV_U_CLOCK_ID_0",
            "X_DEV_U_CLOCKS_CLOCK_FREQUENCY 8000");
  }

  @Test
  void numbersInterruptsAcrossLevelsAndMaps() {
    assertThat(
            macros(
                CONTROLLERS
                    + """
                    interrupt-parent = <&intc>;
                    gic: gic { compatible = "arm,gic"; interrupt-controller; #interrupt-cells = <2>;
                      interrupts-extended = <&gic 1 9>; };
                    mux: mux { compatible = "x,ctl"; interrupt-controller; #interrupt-cells = <2>; interrupts = <7 0>; };
                    a { compatible = "x,dev"; interrupts-extended = <&mux 2 5>, <&gic 0 3>; interrupt-names = "rx", "tx"; };
                    nexus: bus { $ #interrupt-cells = <1>; interrupt-map = <0x10 1 &intc 30 2>;
                      b@10 { compatible = "x,dev"; reg = <0x10 4>; interrupts-extended = <&nexus 1>; }; };
                    """))
        .contains(
            "X_DEV_A_IRQ_0 " + 0x307,
            "X_DEV_A_IRQ_RX_LEVEL DT_X_DEV_A_IRQ_0_LEVEL",
            "X_DEV_A_IRQ_1 35",
            "ARM_GIC_GIC_IRQ_0 25",
            "X_DEV_10_IRQ_0 30");
  }

  @Test
  void namesDevicesOnABusAndPicksTheirChipSelect() {
    assertThat(
            macros(
                CONTROLLERS
                    + """
                    chosen { zephyr,flash = &chip; };
                    spi@100 { compatible = "x,spi"; label = "spi-a"; reg = <0x100 4>, <0x60000000 0x2400>;
                      #address-cells = <1>; #size-cells = <0>; cs-gpios = <&port 5 0>, <&port 6 1>;
                      chip: chip@1 { compatible = "x,chip"; reg = <1>; };
                      plain@0 { compatible = "x,dev"; reg = <0>; }; };
                    """))
        .contains(
            "X_SPI_100_X_CHIP_1_CS_GPIOS {\"P0\", 6, 1}",
            "X_SPI_100_X_CHIP_1_BUS_NAME \"SPI_A\"",
            "X_CHIP_BUS_SPI 1",
            "FLASH_BASE_ADDRESS 0x60000000",
            "FLASH_SIZE 9")
        .doesNotContain("INST_0_X_DEV 1");
  }

  @Test
  void numbersFlashAreasInDependencyOrder() {
    assertThat(
            macros(
                """
                app { compatible = "x,dev"; peer = <&late>; };
                rom { label = "ROM"; table { $
                  partition@2000 { label = "mid"; reg = <0x2000 1>; };
                  late: partition@10000 { label = "late"; reg = <0x10000 1>; read-only; };
                  partition@0 { label = "first"; reg = <0 2>, <8 3>; }; }; };
                """))
        .contains(
            "FLASH_AREA_LATE_ID 0",
            "FLASH_AREA_FIRST_ID 1",
            "FLASH_AREA_MID_ID 2",
            "FLASH_AREA_0_READ_ONLY 1",
            "FLASH_AREA_1_SIZE_1 0x3",
            "FLASH_AREA_MID_OFFSET DT_FLASH_AREA_MID_OFFSET_0",
            "FLASH_AREA_MID_DEV \"ROM\"",
            "FLASH_AREA_NUM 3");
  }

  @Test
  void writesFlashMacrosWithoutBindings() {
    board(
        """
        chosen { zephyr,flash = &f; zephyr,code-partition = &p; zephyr,dtcm = &f; };
        ctl { $ label = "CTL"; pins = <UNKNOWN>;
          f: flash@0 { compatible = "soc-nv-flash"; reg = <0 0x8000>; erase-block-size = <1024>;
            partitions { $ p: partition@400 { label = "a b"; reg = <0x400 0x800>; };
              partition@c00 { label = "a-b"; reg = <0xc00 0x800>; }; }; }; };
        """);

    Workspace.Result result = workspace.pm("dts", "macros", "--dts", "t.dts").succeeded();

    assertThat(definitions(result.out()))
        .contains(
            "FLASH_ERASE_BLOCK_SIZE 1024",
            "FLASH_AREA_A_B_DEV \"CTL\"",
            "CODE_PARTITION_OFFSET 0x400",
            "DTCM_SIZE 32");
    assertThat(result.err()).contains("`DT_FLASH_AREA_A_B_*` names two partitions");
  }

  @Test
  void keepsTextAsTextInC() {
    Tools.assumeInstalled("gcc");
    String text = "\"a\\\"\\\\\\n*/ \\?\\?/ \\0017\"";
    macros("x* { y { compatible = \"x,dev\"; label = " + text + "; }; };");
    workspace.write(
        "t.c",
        "#include <string.h>\n#include \"dt.h\"\nint main(void) { return strcmp(DT_X_DEV_Y_LABEL, "
            + text
            + "); }\n");

    Tools.run(folder, "gcc", "-std=c99", "-Wall", "-Werror", "t.c", "-o", "t").succeeded();
    Tools.run(folder, folder.resolve("t").toString()).succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate = <2>;                | `rate` of `/u` must be one of [1, 50], but is 2
          fixed = <8>;               | must be 7, but is 8
          rate = <1 1>;              | must be one number
          fast = <1>;                | without a value
          mac = <1>;                 | must be bytes
          label = "a", "b";          | has 2 strings
          taps = <&port>;            | a reference where a number belongs
          taps = <WHAT>;             | no macro defines `WHAT`
          peer = <1>;                | needs a reference
          home = "/nowhere";         | the path of a node
          rte = <1>;                 | did you mean `rate`?
          reg = <0 0>;               | has a size of 0
          reg = <0 1 2>;             | has 3 cells
          reg = <0 1>; reg-names = "a", "b"; | `reg-names` of `/u` must have one name for each entry
          pinctrl-names = "a";       | `pinctrl-names`
          gpios = <&port 1>;         | 1 of the 2 cells
          gpios = <&intc 1>;         | has no `#gpio-cells`
          gpios = <&n>; n: n { #gpio-cells = <0>; };            | which has no binding
          gpios = <&n>; n: n { compatible = "x,ctl"; #gpio-cells = <0>; }; | `gpio-cells` names 2
          gpios = <&n 1>; n: n { #gpio-cells = <1>; gpio-map = <2 &n 2>; }; | not in `gpio-map`
          gpios = <&n 2>; n: n { #gpio-cells = <1>; gpio-map = <2 &n 2>; }; | more maps than the limit
          interrupts = <1 2>;        | needs an `interrupt-parent`
          interrupts = <1>; interrupt-parent = <&intc>; | has 1 cell
          o { compatible = "fixed-clock"; };            | lacks the required property `clock-frequency`
          s { compatible = "x,spi"; c { compatible = "x,chip"; }; }; | the bus `/u/s` needs a `label`
          s { compatible = "x,spi"; $ cs-gpios = <&port 1 1>; c { compatible = "x,chip"; reg = <1 1>; }; }; | has chip select 1
          partition@0 { };           | needs a `label` property
          """)
  void refusesAndWritesNothing(String contents, String message) {
    board(CONTROLLERS + "u { compatible = \"x,dev\"; " + contents + " };");

    run().refused(message);
    assertThat(workspace.path("dt.h")).doesNotExist();
  }

  @Test
  void reportsIndependentMistakesTogether() {
    board("a { compatible = \"x,dev\"; rate = <2>; typo; }; b { reg = <1>; };");

    run().refused("`rate` of `/a`", "`typo` of `/a`", "`reg` of `/b`");
  }

  @Test
  void refusesAnOverlayAndAMissingFolder() {
    workspace.write("t.dts", "&flash0 { };");
    run().refused("a whole devicetree is needed");

    board("");
    workspace
        .pm("dts", "macros", "--dts", "t.dts", "--bindings-dirs", "c")
        .refused("`c` does not exist");
  }

  private List<String> macros(String contents) {
    board(contents);
    assertThat(run().succeeded().err()).isEmpty();
    return definitions(workspace.read("dt.h"));
  }

  private void board(String contents) {
    workspace.write("t.dts", ("/dts-v1/; / { $\n" + contents + "\n};").replace("$", CELLS));
  }

  private Workspace.Result run() {
    return workspace.pm(
        "dts", "macros", "--dts", "t.dts", "--bindings-dirs", "b", "--header-out", "dt.h");
  }

  private static List<String> definitions(String header) {
    return header
        .lines()
        .filter(line -> line.startsWith("#define DT_"))
        .map(line -> line.substring("#define DT_".length()).replaceFirst(" +", " "))
        .toList();
  }

  @Test
  void followsTheNumericPhandlesOfADecompiledTree() {
    String tree =
        """
        port { compatible = "x,ctl"; label = "P0"; #gpio-cells = <2>; phandle = <7>; };
        u { compatible = "x,dev"; gpios = <7 1 0>; };
        """;

    assertThat(macros(tree)).contains("X_DEV_U_GPIOS {\"P0\", 1, 0}");
  }
}
