package dev.pmtool.formats.dts.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.dts.Trees;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryFactsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x            | x                           | 64   | erase-blocks = <&c 4 4096>, <&c 3 16384>; erase-block-size = <16384>; | 4x4096 3x16384
          x            | x                           | 32   | erase-blocks = <&c 4 4096>, <&c 3 16384>; | 4x4096 1x16384
          x            | x                           | 16   | pages_layout { a { pages-count = <2>; pages-size = <4096>; }; b { pages-count = <1>; pages-size = <8192>; }; }; | 2x4096 1x8192
          x            | st,stm32f4-flash-controller | 64   | erase-block-size = <2048>; | 32x2048
          x            | st,stm32f2-flash-controller | 64   |  | 4x16384
          x            | st,stm32f4-flash-controller | 1536 |  | 4x16384 1x65536 11x131072
          x            | x                           | 3072 | compatible = "gd,gd32-nv-flash-v3"; | 4x16384 1x65536 7x131072 4x16384 1x65536 7x131072 4x262144
          st,stm32f730 | st,stm32f7-flash-controller | 256  |  | 4x16384 1x65536 1x131072
          st,stm32f765 | st,stm32f7-flash-controller | 1024 |  | 4x32768 1x131072 3x262144
          st,stm32l0   | x                           | 16   |  | 128x128
          st,stm32l1   | x                           | 16   | compatible = "st,stm32f4-nv-flash"; | 64x256
          st,stm32l1   | x                           | 16   | compatible = "jedec,spi-nor"; | 4x4096
          x            | atmel,sam0-nvmctrl          | 16   |  | 2x8192
          x            | x                           | 16   | compatible = "gd,gd32-nv-flash-v1"; page-size = <1024>; | 16x1024
          x            | x                           | 1024 | compatible = "gd,gd32-nv-flash-v2"; bank0-page-size = <2048>; bank1-page-size = <4096>; | 256x2048 128x4096
          x            | x                           | 16   | compatible = "st,stm32f4-nv-flash"; | unknown
          """)
  void findsTheSectors(
      String series, String controller, int kibibytes, String body, String wanted) {
    Region region =
        read(
            """
            cpus { cpu { compatible = "arm,cortex-m4f"; }; };
            soc { compatible = "%s"; };
            c: ctrl { compatible = "%s"; #address-cells = <1>; #size-cells = <1>;
              m: flash@8000000 { reg = <0x8000000 (%d * 1024)>; %s }; };
            """
                .formatted(series, controller, kibibytes, body == null ? "" : body));

    assertThat(
            region.sectors().isKnown()
                ? region.sectors().within(region.base(), region.end()).stream()
                    .map(run -> run.count() + "x" + run.size())
                    .collect(Collectors.joining(" "))
                : "unknown")
        .isEqualTo(wanted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <0 4>, <0x60000000 0x8000000> | size = <0x800000>; compatible = "vnd,hyperflash";     | 0x60000000..0x60100000 | 0
          <0 4>                         | size = <0x800000>; compatible = "jedec,spi-nor";      | 0x0..0x100000 | 1
          <0 4>                         | size = <8>; size-in-bytes = <0x2000>; compatible = "nordic,qspi-nor"; | 0x0..0x2000 | 4
          <0 4>                         | size = <0x2000>; compatible = "atmel,at25"; write-block-size = <2>; | 0x0..0x2000 | 2
          """)
  void findsAChipsPlaceAndWriteSize(String registers, String body, String range, long write) {
    Region region =
        read(
            "spi { reg = %s; #address-cells = <1>; #size-cells = <0>; m: chip@1 { reg = <1>; %s }; };"
                .formatted(registers, body));

    assertThat(region.range()).isEqualTo(range);
    assertThat(region.memory().writeSize()).isEqualTo(write);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<&m 4>", "<&m 4 0>", "<&m 0xffffffff 0xffffffff>"})
  void refusesMalformedRuns(String blocks) {
    assertThatThrownBy(() -> read("m: flash { reg = <0 64>; erase-blocks = " + blocks + "; };"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("`/flash`");
  }

  private static Region read(String contents) {
    Devicetree tree = Trees.board(contents);
    MemoryFacts facts = new MemoryFacts(tree, List.of());
    return facts.withFacts(facts.extent("m", tree.labelled("m")), tree.labelled("m"));
  }
}
