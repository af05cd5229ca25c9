package dev.pmtool.formats.ncs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.pmtool.model.device.Region;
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

class PartitionsFileTest {
  private final Log log = new Log();

  private List<Partition> read(String text) {
    return PartitionsFile.read(SourceFile.of("pm_static.yml", text), log);
  }

  private List<String> messages() {
    return log.diagnostics().stream().map(Diagnostic::toString).toList();
  }

  private static String write(List<Partition> partitions) {
    Region flash = Region.of(Region.FLASH, 0, 0x100000, Position.COMMAND_LINE);
    return PartitionsFile.write(new Layout(List.of(flash), partitions));
  }

  @Test
  void onlyTheEntryThatPinsNothingMayBeIncomplete() {
    Log warnings = new Log();
    SourceFile file = SourceFile.of("pm_static.yml", "app: {address: 16}\nsram_primary: {size: 4}");

    assertThat(PartitionsFile.readStatic(file, warnings))
        .extracting(Partition::address)
        .containsExactly(16L);
    assertThat(warnings.diagnostics()).hasSize(2);
  }

  @Test
  void anEmptySpanIsNotTakenToReserveBytes() {
    SourceFile file = SourceFile.of("pm_static.yml", "slot: {address: 0, size: 4, span: []}");

    assertThatThrownBy(() -> PartitionsFile.readStatic(file, new Log()))
        .hasMessageContaining("the `span` of `slot` is empty");
  }

  @Test
  void regionDefaultsByName() {
    List<Partition> partitions =
        read(
            """
            logs: {address: 0x1000, size: 4096}
            logs_sram: {address: 0x20000000, size: 0}
            far_sram: {address: 0, size: 1, region: psram}
            """);

    assertThat(partitions)
        .extracting(Partition::name, Partition::region, Partition::end)
        .containsExactly(
            tuple("logs", "flash_primary", 0x2000L),
            tuple("logs_sram", "sram_primary", 0x20000000L),
            tuple("far_sram", "psram", 1L));
    assertThat(messages()).isEmpty();
  }

  @Test
  void anEntryIsWrittenAsGivenWithItsKeysSorted() {
    List<Partition> partitions =
        read(
            """
            slot:
              size: 49152
              address: 0x1000
              orig_span: &members [pad, "no"]
              span: *members
              placement: {before: [end], align: {start: 4096}}
              affiliation: disk
              extra_params: {name: "1", shift: -2}
            """);

    assertThat(write(partitions))
        .isEqualTo(
            """
            slot:
              address: 0x1000
              affiliation:
              - disk
              end_address: 0xd000
              extra_params:
                name: "1"
                shift: -0x2
              orig_span:
              - pad
              - "no"
              placement:
                align:
                  start: 0x1000
                before:
                - end
              region: flash_primary
              size: 0xc000
              span:
              - pad
              - "no"
            """);
  }

  @Test
  void warnsOfAWrongEndAddressAndAMisspeltKey() {
    read("logs:\n  address: 0x1000\n  size: 0x1000\n  end_address: 0x3000\n  regoin: spi\n");

    assertThat(messages())
        .containsExactly(
            "pm_static.yml:4:16: warning: the `end_address` of `logs` is 0x3000, but its address and size give 0x2000",
            "pm_static.yml:5:3: warning: unknown key `regoin` in partition `logs` has no effect");
  }

  @Test
  void reportsEveryMistakeInOneRun() {
    String text =
        """
        a: {size: 1}
        b: {address: 0, size: [1], span: [{x: y}]}
        c: {address: 0x7fffffffffffffff, size: 1}
        d: 5
        """;

    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class);
    assertThat(log.diagnostics())
        .extracting(error -> error.at().line(), Diagnostic::code)
        .containsExactlyInAnyOrder(
            tuple(1, Code.MISSING),
            tuple(2, Code.BAD_VALUE),
            tuple(2, Code.BAD_VALUE),
            tuple(3, Code.LIMIT),
            tuple(4, Code.BAD_VALUE));
  }

  @Test
  void anyTextReadsBackTheSame() {
    List<String> texts =
        List.of(
            "",
            " a",
            "null",
            "On",
            "0x10",
            "1_0",
            "1e3",
            "<<",
            "a: b",
            "a #b",
            "- x",
            "*x",
            "\"'\\",
            "a\nb\t",
            "ü\u2028😀",
            "k".repeat(2000));
    for (String text : texts) {
      Value nested =
          new Value.Items(
              List.of(
                  Value.Items.ofText(List.of(text)),
                  new Value.Fields(Map.of(text, new Value.Nothing()))));
      Map<String, Value> params = Map.of(text, new Value.Text(text), "nested", nested);
      Partition partition =
          Partition.of(text, Region.FLASH, 0, 1, Position.COMMAND_LINE)
              .withExtras(Extras.ofParams(params));

      Partition again = read(write(List.of(partition))).get(0);

      assertThat(again.name()).isEqualTo(text);
      assertThat(again.extras().params()).isEqualTo(params);
    }
  }
}
