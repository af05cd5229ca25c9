package dev.pmtool.formats.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "# Größe 😀\nsize: 4K\n";

  private static SourceFile decode(byte[] bytes) {
    return TextDecoder.decode(Path.of("pm.yml"), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSelectsTheEncoding(String charset) {
    assertThat(decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
        .isEqualTo(SourceFile.of("pm.yml", TEXT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theCommonEncodingsNeedNoMark(String charset) {
    assertThat(decode(TEXT.getBytes(Charset.forName(charset))))
        .isEqualTo(SourceFile.of("pm.yml", TEXT));
  }

  @Test
  void everyLineEndingBecomesALineFeed() {
    assertThat(decode("a\r\nb\rc\n\r\nd".getBytes(UTF_8)).text()).isEqualTo("a\nb\nc\n\nd");
  }

  @Test
  void otherBytesAreTakenForLatin1AndMarked() {
    SourceFile file = decode("# Größe\n".getBytes(ISO_8859_1));

    assertThat(file.text()).isEqualTo("# Größe\n");
    assertThat(file.encodingGuessed()).isTrue();
  }

  @Test
  void aWrittenReplacementCharacterIsNoDamage() {
    assertThat(decode("a\uFFFD".getBytes(UTF_8))).isEqualTo(SourceFile.of("pm.yml", "a\uFFFD"));
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertThat(decode(new byte[0]).text()).isEmpty();
    assertThat(decode("\uFEFF".getBytes(UTF_16LE)).text()).isEmpty();
  }

  @Test
  void refusesUtf16ThatIsCutShort() {
    byte[] whole = "\uFEFFsize".getBytes(UTF_16LE);

    assertThatThrownBy(() -> decode(Arrays.copyOf(whole, whole.length - 1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("UTF-16LE but is damaged");
  }

  @Test
  void refusesBinaryDataAtItsLine() {
    assertThatThrownBy(() -> decode("one\ntwo\n\0".getBytes(UTF_8)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("pm.yml:3: error: this is not a text file");
  }
}
