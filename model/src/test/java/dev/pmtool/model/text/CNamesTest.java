package dev.pmtool.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CNamesTest {
  @ParameterizedTest
  @CsvSource({
    "slot_0, true, true, slot_0",
    "0slot, true, false, _0slot",
    "image-0, false, false, image_0",
    "größe, false, false, gr__e",
    "a😀b, false, false, a_b",
    "'', false, false, _"
  })
  void judgesAndMendsNames(String text, boolean word, boolean identifier, String mended) {
    assertThat(CNames.isWord(text)).isEqualTo(word);
    assertThat(CNames.isIdentifier(text)).isEqualTo(identifier);
    assertThat(CNames.asIdentifier(text)).isEqualTo(mended);
  }
}
