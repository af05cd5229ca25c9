package dev.pmtool.formats.dts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.soc.Chips;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoardRegionsTest {
  private final Log log = new Log();
  private final List<Region> board =
      regions(
          """
          chosen { zephyr,flash = &rram; zephyr,sram = &ram; nordic,pm-ext-flash = &nor; };
          rram_controller: ctrl { #address-cells = <1>; #size-cells = <1>; ranges = <0 0x1000 0x80000>;
            rram: rram@0 { reg = <0 0x80000>; erase-block-size = <512>; }; };
          ram: memory@20000000 { reg = <0x20000000 0x8000>; };
          spi { #address-cells = <1>; #size-cells = <0>;
            nor: nor@0 { compatible = "jedec,spi-nor"; reg = <0>; size = <0x800000>; }; };
          """);

  @Test
  void takesChosenMemories() {
    assertThat(board.stream().map(BoardRegionsTest::describe))
        .containsExactly(
            "flash_primary 0x1000..0x81000 512",
            "sram_primary 0x20000000..0x20008000 0",
            "external_flash 0x0..0x100000 4096");
    assertThat(board.get(0).device()).isEqualTo("rram_controller");
    assertThat(regions("chosen { zephyr,sram = &ram; }; ram: ram@0 { reg = <0 4>; };")).isEmpty();
  }

  @Test
  void onlyAddsToWhatAnotherSourceStates() {
    List<Region> stated = List.of(Chips.flash(0x1000, 0x100000, Position.COMMAND_LINE));

    List<Region> regions = BoardRegions.extend(BoardRegions.complete(stated, board, log), board);

    assertThat(describe(regions.get(0))).isEqualTo("flash_primary 0x1000..0x101000 512");
    assertThat(regions.subList(1, 3)).isEqualTo(board.subList(1, 3));
    assertThat(log.diagnostics().toString()).contains("the devicetree has only 0x1000..0x81000");
  }

  private List<Region> regions(String contents) {
    return BoardRegions.of(
        Board.of(Trees.board(contents), List.of(), new InputFiles(Path.of("")), log));
  }

  private static String describe(Region region) {
    return region.name()
        + " "
        + Bytes.range(region.base(), region.end())
        + " "
        + region.eraseSize();
  }
}
