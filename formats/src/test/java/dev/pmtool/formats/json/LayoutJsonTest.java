package dev.pmtool.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutJsonTest {
  private static Layout read(String text, Log log) {
    return LayoutJsonReader.read(SourceFile.of("a.json", text.replace('\'', '"')), log);
  }

  @Test
  void everyFieldSurvives() {
    Position at = Position.COMMAND_LINE;
    Region region =
        new Region(
            "spi",
            0x1000,
            0x8000,
            false,
            Memory.of(Memory.Kind.OTHER_FLASH).withSectors(Sectors.uniform(0x100)),
            Strategy.COMPLEX,
            "DEV",
            "CONFIG_X",
            "rest",
            at);
    Extras extras =
        new Extras(
            Map.of("k", new Value.Items(List.of(new Value.Nothing(), new Value.Int(-1)))),
            List.of("disk"),
            Map.of("inside", new Value.Text("\"<\n")));
    Partition below = new Partition("é", "spi", 0x800, 1L << 40, List.of("b"), extras, at);
    Layout layout =
        new Layout(List.of(region, Region.of("idle", 0, 0, at).asInferred()), List.of(below));

    Layout back =
        LayoutJsonReader.read(
            SourceFile.of("a.json", LayoutJsonWriter.write(layout)), new Log(true));

    assertThat(back)
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Position.class)
        .isEqualTo(layout);
  }

  @Test
  void regionsMayBeLeftOut() {
    Layout layout =
        read("{'partitions': [{'name': 'a', 'region': 'r', 'offset': 16, 'size': 4}]}", new Log());

    assertThat(layout.regions())
        .extracting(Region::name, Region::end, Region::inferred)
        .containsExactly(tuple("r", 20L, true));
  }

  @Test
  void independentMistakesComeInOneRunWithTheirLines() {
    Log log = new Log();
    String text =
        """
        {'regions': [{'name': 'flash', 'base': 1, 'size': 9}], 'partitions': [
          {'name': 'a', 'region': 'flsh', 'offset': 0, 'size': 1},
          {'name': 'b', 'region': 'flash', 'offset': 9223372036854775807, 'size': 1},
          {'name': 'c', 'region': 'flash', 'offset': 0, 'size': -1, 'spam': []}]}
        """;

    assertThatThrownBy(() -> read(text, log)).isInstanceOf(Refusal.class);
    assertThat(log.diagnostics())
        .extracting(each -> each.at().line(), Diagnostic::code)
        .containsExactly(
            tuple(2, Code.UNDEFINED),
            tuple(3, Code.BAD_VALUE),
            tuple(4, Code.IGNORED),
            tuple(4, Code.BAD_VALUE));
  }

  @Test
  void aLaterVersionIsRefused() {
    assertThatThrownBy(() -> read("{'format_version': 2, 'partitions': []}", new Log()))
        .hasMessageContaining("`format_version` must be 1");
  }
}
