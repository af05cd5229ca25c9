package dev.pmtool.formats.dts.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.dts.Trees;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BoardRegionsTest {
  private final Log log = new Log();
  private final Devicetree tree =
      Trees.board(
          """
          chosen { zephyr,flash = &rram; zephyr,sram = &ram; nordic,pm-ext-flash = &nor; };
          rram_controller: ctrl { #address-cells = <1>; #size-cells = <1>; ranges = <0 0x1000 0x80000>;
            rram: rram@0 { compatible = "soc-nv-flash"; reg = <0 0x80000>; erase-block-size = <512>; }; };
          ram: memory@20000000 { reg = <0x20000000 0x8000>; };
          spi { reg = <0 4>, <0x12000000 0x8000000>; #address-cells = <1>; #size-cells = <0>;
            nor: nor@0 { compatible = "jedec,spi-nor"; reg = <0>; size = <0x800000>; };
            second: nor@1 { compatible = "jedec,spi-nor"; reg = <1>; size = <0x80000>; }; };
          """);
  private final List<Region> board = regions(Map.of());

  @Test
  void takesChosenMemories() {
    assertThat(board.stream().map(BoardRegionsTest::describe))
        .containsExactly(
            "flash_primary 0x1000..0x81000 512",
            "sram_primary 0x20000000..0x20008000 0",
            "external_flash 0x0..0x100000 4096");
    assertThat(board.get(0).device()).isEqualTo("rram_controller");
  }

  @Test
  void takesANamedNodeWithAllItsFacts() {
    assertThat(describe(regions(Map.of(Region.FLASH, "second")).get(0)))
        .isEqualTo("flash_primary 0x12000000..0x12010000 4096");
    assertThatThrownBy(() -> regions(Map.of(Region.FLASH, "secnod")))
        .hasMessageContaining("no node with the label `secnod`");
    assertThatThrownBy(() -> regions(Map.of(Region.FLASH, "rram_controller")))
        .hasMessageContaining("not a memory");
  }

  @Test
  void onlyAddsToWhatAnotherSourceStates() {
    List<Region> stated = List.of(Chips.flash(0x1000, 0x100000, Position.COMMAND_LINE));

    List<Region> regions = BoardRegions.extend(BoardRegions.complete(stated, board, log), board);

    assertThat(describe(regions.get(0))).isEqualTo("flash_primary 0x1000..0x101000 512");
    assertThat(regions.subList(1, 3)).isEqualTo(board.subList(1, 3));
    assertThat(log.diagnostics().toString()).contains("the devicetree has only 0x1000..0x81000");
  }

  private List<Region> regions(Map<String, String> nodes) {
    return new TargetBoard(tree, nodes).regions(List.of());
  }

  private static String describe(Region region) {
    return region.name() + " " + region.range() + " " + region.sectors().uniformSize();
  }
}
