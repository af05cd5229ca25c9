package dev.pmtool.formats.hex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Range;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexReaderTest {
  private static final String END = ":00000001FF\n";

  @Test
  void readsAllSixRecordTypes() throws IOException {
    HexImage image =
        read(
            """
            :020000021000EC
            :04FFFE0001020304F5
            :020000040003F7
            :04FFFE0005060708E5
            :0400000300001000E9
            :0400000500000101F5
            """
                + END);
    assertThat(image.ranges())
        .containsExactly(
            new Range(0x10000, 0x10002), new Range(0x1fffe, 0x20000), new Range(0x3fffe, 0x40002));
    assertThat(image.bytesIn(0x10001, 0x3ffff)).isEqualTo(4);

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    HexWriter.write(image, out);
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            :020000040001F9
            :020000000304F7
            :02FFFE000102FE
            :020000040003F7
            :02FFFE000506F6
            :020000040004F6
            :020000000708EF
            :0400000500000101F5
            """
                + END);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsPeopleSaveThem(String charset) {
    String text = "\uFEFF\r\n :01001000ab44\t\r:01001000AB44\r\n\r\n:00000001ff\032";
    assertThat(read(text.getBytes(Charset.forName(charset))).ranges())
        .containsExactly(new Range(0x10, 0x11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          ;:0100000001FF => a.hex:2: error: the record's checksum is FF, but its bytes give FE
          :0200000001FD => the record has 12 digits, but its length asks for 14
          :0100 => cut short
          :01000000G1FE => holds `G`
          :01000000 01FE => holds a blank
          S1130000 => no Intel HEX record
          :00000006FA => type 06 is not one of
          :0100000400FB => type 04 has 2 data bytes, not 1
          :0100000001FE;:0100000002FD => a.hex:2: error: an earlier record put a different byte at 0x0
          :02000004FFFFFC;:02FFFF000102FD => past the last 32-bit address
          :0100000001FE => a.hex: error: the file has no end-of-file record
          :00000001FF;:0100000001FE => a.hex:2: error: the file goes on after
          """)
  void refuses(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(";", "\r\n")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsTheLastByteOfTheAddressSpace() {
    assertThat(read(":02000004FFFFFC\n:01FFFF000100\n" + END).ranges())
        .containsExactly(new Range(0xffff_ffffL, 0x1_0000_0000L));
  }

  @Test
  void refusesARecordWithoutEnd() {
    assertThatThrownBy(() -> read(":" + "0".repeat(1000))).hasMessageContaining("longer than any");
  }

  private static HexImage read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static HexImage read(byte[] bytes) {
    return HexReader.read(new ByteArrayInputStream(bytes), Path.of("a.hex"));
  }
}
