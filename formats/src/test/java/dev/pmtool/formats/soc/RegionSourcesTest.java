package dev.pmtool.formats.soc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Macros;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionSourcesTest {
  private final Log log = new Log();

  private Macros macros(String defines) {
    Options options = new Options(List.of(), List.of(defines.split(" +")), List.of(), Map.of());
    return new Preprocessor(new InputFiles(Path.of("")), log)
        .run(SourceFile.of("pm.yml", ""), options)
        .macros();
  }

  private List<Region> configured(String... images) {
    List<Macros> macros = Stream.of(images).map(this::macros).toList();
    List<Region> regions = new ArrayList<>(ConfiguredRegions.onChip(macros, log));
    regions.addAll(ConfiguredRegions.external(macros, log));
    return regions;
  }

  private static String extents(List<Region> regions) {
    return regions.stream()
        .map(region -> Bytes.range(region.base(), region.end()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "nrf52832, 4096, 0x0..0x80000 0x20000000..0x20010000",
    "nrf52833, 4096, 0x0..0x80000 0x20000000..0x20020000",
    "nRF52840, 4096, 0x0..0x100000 0x20000000..0x20040000",
    "nrf5340, 4096, 0x0..0x100000 0x20000000..0x20080000 0xff8100..0xff83fc",
    "nrf5340_cpunet, 2048, 0x1000000..0x1040000 0x21000000..0x21010000",
    "nrf9151, 4096, 0x0..0x100000 0x20000000..0x20040000 0xff8108..0xff83fc",
    "nrf54l15, 4096, 0x0..0x165000 0x20000000..0x2002f000 0xffd500..0xffd9fc 0xffd080..0xffd084"
  })
  void knowsTheChips(String chip, long page, String extents) {
    assertThat(extents(Chips.regions(chip))).isEqualTo(extents);
    assertThat(Chips.regions(chip).get(0).sectors().uniformSize()).isEqualTo(page);
  }

  @Test
  void knowsEveryChipThatItLists() {
    assertThat(Chips.names())
        .allSatisfy(
            chip ->
                assertThat(Chips.regions(chip).get(1).dynamicPartition())
                    .isEqualTo("sram_primary"));
    assertThatThrownBy(() -> Chips.regions("nrf52480")).hasMessageContaining("unknown chip");
  }

  @Test
  void readsKibibytesAndBits() {
    List<Region> regions =
        configured(
            "CONFIG_FLASH_SIZE=256 CONFIG_FLASH_BASE_ADDRESS=0x8000000 CONFIG_SRAM_SIZE=64"
                + " CONFIG_SRAM_BASE_ADDRESS=0x20000000 CONFIG_PM_EXTERNAL_FLASH_SIZE_BITS=0x80000");
    assertThat(extents(regions))
        .isEqualTo("0x8000000..0x8040000 0x20000000..0x20010000 0x0..0x10000");
    assertThat(regions.get(2).device()).isEqualTo("DT_CHOSEN(nordic_pm_ext_flash)");
  }

  @Test
  void prefersPartitionManagersOwnValuesForSram() {
    List<Region> regions =
        configured(
            "CONFIG_FLASH_SIZE=1 CONFIG_SRAM_SIZE=1 CONFIG_SRAM_BASE_ADDRESS=1"
                + " CONFIG_PM_SRAM_SIZE=0x100 CONFIG_PM_SRAM_BASE=0x2000");
    assertThat(extents(regions)).isEqualTo("0x0..0x400 0x2000..0x2100");
  }

  @Test
  void takesTheDriverAndRegistersOfANamedChip() {
    List<Region> regions = configured("CONFIG_SOC_NRF54L15_CPUAPP CONFIG_FLASH_SIZE=1524");
    assertThat(regions)
        .extracting(Region::name)
        .containsExactly("flash_primary", "otp", "bootconf");
    assertThat(regions.get(0).size()).isEqualTo(1524 * 1024);
    assertThat(regions.get(0).device()).isEqualTo("rram_controller");
  }

  @Test
  void takesTheFirstImageThatHasValuesAndWarnsOfOneThatDisagrees() {
    assertThat(extents(configured("OTHER", "CONFIG_FLASH_SIZE=1", "CONFIG_FLASH_SIZE=2")))
        .isEqualTo("0x0..0x400");
    assertThat(log.diagnostics()).singleElement().asString().contains("warning", "0x0..0x800");
  }

  @ParameterizedTest
  @CsvSource({
    "CONFIG_FLASH_SIZE=big, `CONFIG_FLASH_SIZE` must be a number",
    "CONFIG_FLASH_SIZE=0x7fffffffffffffff, would end past",
    "CONFIG_FLASH_SIZE=1 CONFIG_FLASH_BASE_ADDRESS=0x7fffffffffffffff, would end past",
    "CONFIG_FLASH_SIZE=1 CONFIG_SRAM_SIZE=1, no base address",
    "CONFIG_PM_EXTERNAL_FLASH_SIZE_BITS=12, not a whole number of bytes"
  })
  void refusesUnusableValues(String defines, String message) {
    assertThatThrownBy(() -> configured(defines)).hasMessageContaining(message);
  }
}
