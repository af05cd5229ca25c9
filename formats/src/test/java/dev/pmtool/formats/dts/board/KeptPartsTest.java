package dev.pmtool.formats.dts.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.formats.dts.Trees;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptPartsTest {
  private static final Position AT = Position.COMMAND_LINE;
  private static final String SLOT = "slot0_partition: p@0 { reg = <0 0xf0000>; };";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boot_partition: p { label = "UF2"; REG };      | board_boot_partition
          boot_partition: p { label = "MCU-Boot"; REG }; |
          boot_partition: p { REG };                     |
          journal: other: p { REG };                     |
          slot1_ns_partition: p { REG };                 |
          tfm_ps_partition: p { REG };                   |
          wanted: slot1_partition: p { REG };            | wanted
          slot1_partition: p { REG wanted: c { }; };     | slot1_partition
          radio: p { REG };                              | radio
          p { label = "keys"; REG };                     | keys
          p { label = "journal"; REG };                  |
          p@f0000 { REG };                               | p@f0000
          """)
  void keepsWhatTheNewLayoutDoesNotReplace(String node, String kept) {
    String table = SLOT + node.replace("REG", "reg = <0xf0000 0x10000>;");
    String user = node.contains("wanted") ? "user { partition = <&wanted>; };" : "";

    assertThat(areas("x", table, user, List.of()))
        .isEqualTo(kept == null ? List.of() : List.of(kept + " 0xf0000..0x100000"));
  }

  @Test
  void reservesWhatABootTableLeavesAtEitherEndButNotItsGaps() {
    String table =
        "code_partition: a { reg = <0x2000 0x1000>; }; storage_partition: b { reg = <0x8000 0x1000>; };";

    assertThat(areas("x", table, "", List.of()))
        .containsExactly("board_head 0x0..0x2000", "board_tail 0x9000..0x100000");
    assertThat(areas("x", "storage_partition: b { reg = <0x8000 0x1000>; };", "", List.of()))
        .isEmpty();
  }

  @Test
  void findsTheBootRecordOfNordicsUsbBootloader() {
    String table = "slot0_partition: a { reg = <0 0xe0000>; };";

    assertThat(areas("nordic,nrf52-flash-controller", table, "", List.of()))
        .contains("nrf5_mbr 0x0..0x1000");
    assertThat(areas("x", table, "", List.of())).containsExactly("board_tail 0xe0000..0x100000");
  }

  @Test
  void takesAFrozenEntryForTheAreaOnlyWhereItHasTheSameBytes() {
    String table = SLOT + "radio: p { reg = <0xf0000 0x10000>; };";

    assertThat(
            areas(
                "x", table, "", List.of(Partition.of("radio", Region.FLASH, 0xf0000, 0x10000, AT))))
        .hasSize(1);
    assertThat(
            areas(
                "x", table, "", List.of(Partition.of("radio", Region.FLASH, 0xe0000, 0x10000, AT))))
        .isEmpty();
  }

  @Test
  void cutsAnAreaOffWhereTheMemoryEnds() {
    assertThat(
            areas(
                "x",
                SLOT + "a: a { reg = <0xf0000 0x20000>; }; b: b { reg = <0x110000 4>; };",
                "",
                List.of()))
        .containsExactly("a 0xf0000..0x100000");
  }

  private static List<String> areas(
      String controller, String table, String rest, List<Partition> statics) {
    Devicetree tree =
        Trees.board(
            """
            chosen { zephyr,flash = &m; };
            ctrl { compatible = "%s"; #address-cells = <1>; #size-cells = <1>;
              m: flash@0 { reg = <0 0x100000>;
                partitions { #address-cells = <1>; #size-cells = <1>; %s }; }; };
            %s
            """
                .formatted(controller, table, rest));
    Definition journal = Definition.bare(new Name("journal", AT), new Name(Region.FLASH, AT));
    return new KeptParts(new TargetBoard(tree, Map.of()), List.of())
            .regions(new PlannedLayout(List.of(journal), statics), List.of())
            .get(0)
            .memory()
            .reserved()
            .stream()
            .map(area -> area.name() + " " + Bytes.range(area.address(), area.end()))
            .toList();
  }
}
