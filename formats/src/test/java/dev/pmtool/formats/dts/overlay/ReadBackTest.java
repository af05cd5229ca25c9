package dev.pmtool.formats.dts.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadBackTest {
  private static final Position AT = Position.COMMAND_LINE;
  private static final OverlayOptions OPTIONS =
      new OverlayOptions(OverlayOptions.Style.MAPPED, Map.of(Region.SRAM, "ram"));
  private static final Layout LAYOUT =
      new Layout(
          List.of(
              Region.of(Region.FLASH, 0, 0x10000, AT),
              Region.of(Region.SRAM, 0x20000000, 0x1000, AT)),
          List.of(
              Partition.of("store", Region.FLASH, 0x8000, 0x8000, AT).withSpan(List.of("keys")),
              Partition.of("keys", Region.FLASH, 0x9000, 0x1000, AT),
              Partition.of("ipc", Region.SRAM, 0x20000c00, 0x400, AT)));

  @ParameterizedTest
  @CsvSource({
    "<0x0 0x8000 0x8000>, <0x0 0x7000 0x8000>, 0x8000..0x9000 of `flash0` for `keys`",
    "<0xc00 0x400>, <0xc00 0x200>, 0xc00..0xe00 of `ram` for `ipc`",
    "&flash0, &flash1, of `flash1` for `store`",
    "keys:, other:, no node for `keys`"
  })
  void noticesAnOverlayThatDiffersFromItsSource(String right, String wrong, String message) {
    Log log = new Log();
    String text = new Overlay(LAYOUT, OPTIONS, log).text(Optional.empty());
    List<Memory> memories = new Memories(LAYOUT, OPTIONS, log).find();

    assertThat(text).contains(right);
    assertThatThrownBy(() -> ReadBack.verify(text.replace(right, wrong), null, LAYOUT, memories))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
