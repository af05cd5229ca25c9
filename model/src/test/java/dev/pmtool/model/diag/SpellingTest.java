package dev.pmtool.model.diag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> KNOWN =
      List.of("mcuboot", "settings_storage", "app", "placement");

  @ParameterizedTest
  @CsvSource({
    "mcubot, mcuboot",
    "mcubooot, mcuboot",
    "mcuboet, mcuboot",
    "mcbuoot, mcuboot",
    "MCUBOOT, mcuboot",
    "apq, app",
    "setings_storge, settings_storage"
  })
  void findsTheNameBehindATypo(String given, String meant) {
    assertThat(Spelling.closest(given, KNOWN)).contains(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ap", "spm", "bootloader", "sett____storage_"})
  void offersNothingFarFetched(String given) {
    assertThat(Spelling.closest(given, KNOWN)).isEmpty();
  }

  @Test
  void neverOffersTheGivenName() {
    assertThat(Spelling.closest("app", KNOWN)).isEmpty();
  }

  @Test
  void prefersFewerEditsAndThenTheLeastName() {
    assertThat(Spelling.closest("slot_10", List.of("slot_22", "slot_19"))).contains("slot_19");
    assertThat(Spelling.closest("slot_c", List.of("slot_b", "slot_a"))).contains("slot_a");
  }

  @Test
  void givesUpOnVeryLongNames() {
    assertThat(Spelling.closest("x".repeat(201), List.of("x".repeat(202)))).isEmpty();
  }
}
