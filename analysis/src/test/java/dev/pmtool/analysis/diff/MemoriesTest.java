package dev.pmtool.analysis.diff;

import static dev.pmtool.analysis.structure.Tables.layout;
import static dev.pmtool.analysis.structure.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.layout.Layout;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which memory of an update is which of the shipped layout, and how their addresses compare. */
class MemoriesTest {
  private static List<String> breaking(Layout old, Layout fresh) {
    return LayoutDiff.compare(old, fresh, Map.of(), false).changes().stream()
        .filter(Change::isBreaking)
        .map(change -> change.subject().name() + " " + change.kind())
        .toList();
  }

  @Test
  void aMemoryKeepsItsNameEvenIfItsPartitionsGoToAnother() {
    assertThat(
            breaking(
                layout("a 0 1000 in=spi1\nb 0 1000 in=spi2"),
                layout("a 0 1000 in=spi2\nb 0 1000 in=spi1")))
        .containsExactlyInAnyOrder("a MOVED", "b MOVED");
  }

  @Test
  void memoriesWithNoNameInCommonArePairedByTheirOffsets() {
    Layout old =
        layout(
            "a 11000 1000 in=one\nb 25000 1000 in=two",
            region("one", 0x10000, 0x8000),
            region("two", 0x20000, 0x8000));
    Layout fresh =
        layout(
            "c 35000 1000 in=x\nd 41000 1000 in=y",
            region("x", 0x30000, 0x8000),
            region("y", 0x40000, 0x8000));

    assertThat(LayoutDiff.compare(old, fresh, Map.of(), false).regions())
        .isEqualTo(Map.of("one", "y", "two", "x"));
  }

  @Test
  void twoNamesForOneMemoryMayMapItAtDifferentAddresses() {
    Layout old = layout("logs 11000 1000 in=spi", region("spi", 0x10000, 0x8000));

    assertThat(breaking(old, layout("logs 21000 1000 in=nor", region("nor", 0x20000, 0x8000))))
        .isEmpty();
    assertThat(breaking(old, layout("logs 11000 1000 in=nor", region("nor", 0xf000, 0x8000))))
        .containsExactly("logs MOVED");
  }

  @Test
  void aFileWithoutRegionsMayGiveAddressesOrOffsets() {
    Layout mapped = layout("logs 11000 1000 in=spi", region("spi", 0x10000, 0x10000));

    for (String region : List.of("spi", "nor")) {
      assertThat(breaking(mapped, layout("logs 11000 1000 in=" + region))).isEmpty();
      assertThat(breaking(mapped, layout("logs 1000 1000 in=" + region))).isEmpty();
      assertThat(breaking(layout("logs 1000 1000 in=" + region), mapped)).isEmpty();
      assertThat(breaking(mapped, layout("logs 2000 1000 in=" + region)))
          .containsExactly("logs MOVED");
    }
  }

  @Test
  void ramIsNoMatchForAFlashThatSharesNothingWithIt() {
    assertThat(
            LayoutDiff.compare(
                    layout("a 0 1000 in=sram"), layout("b 0 1000 in=spi"), Map.of(), false)
                .regions())
        .isEmpty();
  }
}
