package dev.pmtool.formats.dts.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.pmtool.formats.dts.Trees;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class DevicetreeLayoutTest {
  private static final String CELLS = "#address-cells = <1>; #size-cells = <1>;\n";

  private final Log log = new Log();

  @Test
  void nestsOffsetsThroughPartitionsAndAddsTheMemorysBase() {
    Layout layout =
        DevicetreeLayout.of(
            Trees.board(
                """
                rom: flash@8000000 { $
                  reg = <0x8000000 0x40000>; ranges = <0 0x8000000 0x40000>;
                  erase-block-size = <2048>;
                  data: extra: partition@10000 { $
                    compatible = "zephyr,mapped-partition"; label = "Data"; read-only;
                    reg = <0x10000 0x8000>; ranges = <0 0x10000 0x8000>;
                    keys: partition@1000 { $
                      compatible = "fixed-subpartitions";
                      reg = <0x1000 0x2000>; ranges = <0 0x1000 0x2000>;
                      partition@800 { label = "spare"; reg = <0x800 0x100>; };
                    };
                  };
                };
                """
                    .replace("$", CELLS)),
            log);

    assertThat(places(layout))
        .containsExactly(
            "data rom 0x8010000..0x8018000",
            "keys rom 0x8011000..0x8013000",
            "spare rom 0x8011800..0x8011900");
    Region rom = layout.regions().get(0);
    assertThat(List.of(rom.base(), rom.size(), rom.sectors().uniformSize()))
        .containsExactly(0x8000000L, 0x40000L, 2048L);
    Partition data = layout.partitions().get(0);
    assertThat(data.span()).containsExactly("keys", "spare");
    assertThat(data.extras().params())
        .containsExactly(
            entry("dts_labels", Value.Items.ofText(List.of("data", "extra"))),
            entry("dts_label", new Value.Text("Data")),
            entry("dts_read_only", new Value.Bool(true)));
    assertThat(log.diagnostics()).isEmpty();
  }

  @Test
  void readsAnOverlayWhoseBoardIsUnseen() {
    Layout layout =
        overlay(
            """
            /delete-node/ &old;
            &uart0 { pins = <PSEL(TX, 0, 1)>, <&gpio0 (LOW | 2)>; mode = FAST; };
            &flash0 { partitions { a: partition@0 { reg = <0 DT_SIZE_K(8)>; }; }; };
            &a { reg = <0x1000 DT_SIZE_M(1)>; };
            &{/soc/flash@1/partitions} { partition@0 { reg = <0 4>; }; };
            / { bus { nor@2 { partitions { b: partition@4 { reg = <4 4>; }; }; }; }; };
            """);

    assertThat(places(layout))
        .containsExactly(
            "partition@0 flash@1 0x0..0x4", "b nor@2 0x4..0x8", "a flash0 0x1000..0x101000");
    assertThat(layout.regions()).allMatch(Region::inferred);
    assertThat(layout.region("flash0").orElseThrow().size()).isEqualTo(0x101000);
    assertThat(log.diagnostics()).isEmpty();
  }

  @Test
  void sizesNorFlashInBitsAndKeepsChipsOfOneNameApart() {
    String chip =
        """
        nor@0 { compatible = "jedec,spi-nor"; reg = <0>; size = <0x800000>;
          partitions { partition@0 { reg = <0 0x1000>; }; }; };
        """;
    Layout layout = overlay("&spi0 {" + chip + "}; &spi1 {" + chip + "};");

    assertThat(layout.regions()).extracting(Region::name).containsExactly("nor@0", "&spi1/nor@0");
    assertThat(layout.regions())
        .allMatch(region -> region.size() == 0x100000 && !region.inferred());
  }

  @Test
  void listsRamAndUicrOnlyOnRequest() {
    Devicetree tree =
        Trees.read(
            """
            &sram0 { ns: sram@8000 { reg = <0x8000 0x8000>; ranges = <0 0x8000 0x8000>;
              modem: area@100 { reg = <0x100 0x200>; }; }; };
            &uicr { keys: uicr@500 { reg = <0x500 0x40>; }; };
            &i2c0 { sensor@48 { reg = <0x48>; }; };
            """);

    assertThat(DevicetreeLayout.of(tree, log).partitions()).isEmpty();
    assertThat(places(DevicetreeLayout.withAreas(tree, log)))
        .containsExactly(
            "ns sram0 0x8000..0x10000", "modem sram0 0x8100..0x8300", "keys uicr 0x500..0x540");
  }

  @Test
  void warnsOfWhatItLeavesOutOrAssumes() {
    Layout layout =
        overlay(
            """
            &flash0 { reg = <0 FLASH_BYTES>; partitions {
              two: partition@0 { label = TWO_NAME; reg = <0 4>, <8 4>; };
              outer: partition@100 { compatible = "fixed-subpartitions"; reg = <0x100 0x100>;
                inner: partition@10 { reg = <0x10 4>; }; };
            }; };
            """);

    assertThat(places(layout)).contains("two flash0 0x0..0x4", "inner flash0 0x10..0x14");
    assertThat(log.hasErrors()).isFalse();
    assertThat(log.diagnostics().toString())
        .contains("FLASH_BYTES", "TWO_NAME", "only the first", "no `ranges`");
  }

  @Test
  void refusesEveryUnusablePartitionInOneRun() {
    assertThatThrownBy(
            () ->
                overlay(
                    """
                    &flash0 { partitions {
                      partition@0 { reg = <0 (BYTES / COUNT)>; };
                      partition@1 { reg = <1>; };
                      partition@2 { reg = <>; };
                    }; };
                    &big { partitions { #address-cells = <2>;
                      partition@3 { reg = <0x7fffffff 0xffffffff 1>; }; }; };
                    """))
        .hasMessageContainingAll(
            "t.dts:2:27: error: no macro defines `BYTES`",
            "partition@1` has 1 cell",
            "partition@2` gives no size",
            "partition@3` ends past the highest address");
  }

  private Layout overlay(String source) {
    return DevicetreeLayout.of(Trees.read(source), log);
  }

  private static List<String> places(Layout layout) {
    return layout.partitions().stream()
        .map(p -> p.name() + " " + p.region() + " " + Bytes.range(p.address(), p.end()))
        .toList();
  }

  @Test
  void readsADecompiledListOfCompatibles() {
    Devicetree tree =
        Trees.read(
            "&m { t { compatible = \"x,y\\0fixed-partitions\"; a: p { reg = <1 2>; }; }; };");

    assertThat(places(DevicetreeLayout.of(tree, log))).containsExactly("a m 0x1..0x3");
  }

  @Test
  void anOverlayMaySpellOutANodeThatItHasOpened() {
    String opened = "&chip { partitions { a: p@0 { reg = <0 8>; }; }; };";
    String spelt = "chip: c@0 { reg = <0>; partitions { b: p@8 { reg = <8 8>; }; }; }; };";

    assertThat(places(DevicetreeLayout.of(Trees.read(opened + "&spi { " + spelt), log)))
        .containsExactly("a chip 0x0..0x8", "b chip 0x8..0x10");
    assertThat(
            places(
                DevicetreeLayout.of(
                    Trees.read(opened + "&spi { /delete-node/ c@0; " + spelt), log)))
        .containsExactly("b chip 0x8..0x10");
    assertThatThrownBy(() -> Trees.read("&a { a: b {}; };")).hasMessageContaining("is on both");
  }

  @Test
  void warnsOfAPartitionOutsideAnyTable() {
    Layout layout =
        DevicetreeLayout.of(Trees.read("&table { partition@0 { reg = <0 8>; }; };"), log);

    assertThat(layout.partitions()).isEmpty();
    assertThat(log.diagnostics())
        .singleElement()
        .satisfies(
            warning -> assertThat(warning.message()).contains("`&table/partition@0` is left out"));
  }

  @Test
  void warnsOfATableThatShiftsItsPartitions() {
    Devicetree tree =
        Trees.read("&m { partitions { ranges = <0 16 64>; a: p { reg = <0 8>; }; }; };");

    assertThat(places(DevicetreeLayout.of(tree, log))).containsExactly("a m 0x0..0x8");
    assertThat(log.diagnostics())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("shifts addresses"));
  }
}
