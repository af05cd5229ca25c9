package dev.pmtool.formats.ncs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private static final Position FILE = new Position("pm_static.yml", 0, 0);
  private final Log log = new Log();

  private List<Region> read(String text) {
    return RegionsFile.read(SourceFile.of("regions.yml", text), log);
  }

  @Test
  void onlyTheSizeIsRequired() {
    assertThat(read("flash_primary: {size: 4096}\nsram_primary: {size: 16}\nspi: {size: 8}"))
        .extracting(Region::base, Region::size, Region::strategy, Region::dynamicPartition)
        .containsExactly(
            tuple(0L, 4096L, Strategy.COMPLEX, null),
            tuple(0L, 16L, Strategy.COMPLEX, "sram_primary"),
            tuple(0L, 8L, Strategy.START_TO_END, null));
  }

  @Test
  void whatIsWrittenReadsBack() {
    String text =
        """
        spi:
          base_address: 0x100
          default_driver_kconfig: ''
          device: DT_CHOSEN(spi)
          dynamic_partition: null
          name: spi
          placement_strategy: end_to_start
          size: 0x200000000
        """;

    assertThat(RegionsFile.write(read(text))).isEqualTo(text);
    assertThat(log.diagnostics()).isEmpty();
  }

  @Test
  void refusesAMissingSizeAndAnUnknownStrategy() {
    assertThatThrownBy(() -> read("spi: {placement_strategy: compex}"))
        .hasMessageContainingAll("region `spi` has no `size`", "`compex` is not one of");
    assertThat(log.diagnostics().get(1).hints()).containsExactly("did you mean `complex`?");
  }

  @Test
  void aMemoryIsNotTakenToStartAtItsFirstPartition() {
    List<Partition> partitions =
        List.of(
            Partition.of("app", Region.FLASH, 0x1008800, 0x800, FILE),
            Partition.of("logs", "external_flash", 0x1d00000, 0x1000, FILE),
            Partition.of("keys", "otp", 0xff8100, 0x10, FILE));

    assertThat(InferredRegions.of(partitions, FILE, log))
        .extracting(Region::name, Region::base, Region::end, Region::inferred)
        .containsExactly(
            tuple("external_flash", 0L, 0x1d01000L, true),
            tuple("flash_primary", 0x1000000L, 0x1009000L, true),
            tuple("otp", 0xff8100L, 0xff8110L, true));
    assertThat(log.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.ASSUMED);
  }

  @Test
  void aFileThatPinsOnlySomePartitionsGivesNoRegionsToSolveIn() {
    Partition logs = Partition.of("logs", Region.FLASH, 0xf8000, 0x1000, FILE);
    Partition app = Partition.of("app", Region.FLASH, 0, 0xf8000, FILE);
    Partition shared = Partition.of("shared_sram", Region.SRAM, 0x20000000, 0x100, FILE);

    assertThatThrownBy(() -> InferredRegions.ofFrozen(List.of(logs), FILE, log))
        .hasMessageContaining("how large `flash_primary` is");
    assertThatThrownBy(() -> InferredRegions.ofFrozen(List.of(app, logs, shared), FILE, log))
        .hasMessageContaining("how large `sram_primary` is");
  }
}
