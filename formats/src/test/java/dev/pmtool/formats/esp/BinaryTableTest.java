package dev.pmtool.formats.esp;

import static dev.pmtool.formats.esp.BinaryTable.Checksum.MD5;
import static dev.pmtool.formats.esp.BinaryTable.Checksum.NONE;
import static dev.pmtool.formats.esp.Tables.csv;
import static dev.pmtool.formats.esp.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryTableTest {
  private static final String ROW = "log,64,129,0x80009000,0x1234,readonly";
  private final Log log = new Log();

  private List<Entry> read(byte[] bytes) {
    return BinaryTable.read(bytes, MD5, new Position("t.bin", 0, 0), 0, log);
  }

  @Test
  void findsAnEntryInADumpByItsMagicAndAByteThatNoTextHas() {
    byte[] dump = new byte[64];
    Arrays.fill(dump, (byte) 'x');
    dump[0] = 0;
    dump[32] = (byte) 0xaa;
    dump[33] = 0x50;
    assertThat(BinaryTable.hasEntryAt(dump, 32)).isFalse();

    dump[63] = 0;
    assertThat(BinaryTable.hasEntryAt(dump, 32)).isTrue();
    assertThat(BinaryTable.hasEntryAt(dump, 0)).isFalse();
    assertThat(BinaryTable.hasEntryAt(Arrays.copyOf(dump, 63), 32)).isFalse();
  }

  @Test
  void writesEntriesThenTheChecksumThenErasedBytes() throws NoSuchAlgorithmException {
    String entry =
        "aa50" + "40" + "81" + "00900080" + "34120000" + "6c6f67" + "00".repeat(13) + "02000000";
    HexFormat hex = HexFormat.of();
    String digest = hex.formatHex(MessageDigest.getInstance("MD5").digest(hex.parseHex(entry)));

    assertThat(hex.formatHex(BinaryTable.write(csv(ROW), MD5)))
        .isEqualTo(entry + "ebeb" + "ff".repeat(14) + digest + "ff".repeat(0xc00 - 64));
    assertThat(hex.formatHex(BinaryTable.write(csv(ROW), NONE)))
        .isEqualTo(entry + "ff".repeat(0xc00 - 32));
  }

  @Test
  void readsUpToTheEndMarkerWithOrWithoutAChecksum() {
    assertThat(rows(read(Arrays.copyOf(BinaryTable.write(csv(ROW), MD5), 96))))
        .containsExactly(ROW);
    assertThat(rows(read(Arrays.copyOf(BinaryTable.write(csv(ROW), NONE), 0xc05))))
        .containsExactly(ROW);
  }

  @Test
  void cutsANameAt16BytesEvenInsideACharacter() {
    List<Entry> table = read(BinaryTable.write(csv("fifteen_bytes__é,data,fat,,4K"), MD5));
    new TableRules(table, TableSettings.defaults(), log).verify(Optional.empty());

    assertThat(table).map(Entry::name).containsExactly("fifteen_bytes__\uFFFD");
    assertThat(log.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"MD5, 94", "NONE, 95"})
  void holdsOnlySoManyEntries(BinaryTable.Checksum checksum, int most) {
    String row = "a,data,fat,,4K\n";

    assertThat(read(BinaryTable.write(csv(row.repeat(most)), checksum))).hasSize(most);
    assertThatThrownBy(() -> BinaryTable.write(csv(row.repeat(most + 1)), checksum))
        .hasMessageContaining("only " + most + " fit");
  }

  @ParameterizedTest
  @CsvSource({
    "3072, 5, MD5 checksum does not match",
    "3072, 32, the record at 0x20 is not",
    "3072, 95, the record at 0x40 is not",
    "64, 100, no end marker",
    "70, 100, cut short"
  })
  void refusesDamage(int length, int flipped, String message) {
    byte[] bytes = BinaryTable.write(csv(ROW), MD5);
    bytes[flipped] ^= 1;

    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, length)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void dropsUnknownFlagsWithAWarning() {
    byte[] bytes = BinaryTable.write(csv(ROW), NONE);
    bytes[31] = (byte) 0x80;

    assertThat(rows(read(bytes))).containsExactly(ROW);
    assertThat(Tables.said(log)).contains("warning", "0x80000000", "`log`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'a,b' | ERROR",
        "'#a' | ERROR",
        "'a\nb' | ERROR",
        "'a ' | WARNING",
        "$HOME | WARNING"
      })
  void aNameThatCsvCannotHoldIsReported(String name, Severity severity) {
    Entry entry = new Entry(name, 1, 1, 0x9000, 0, new Flags(false, false), Position.COMMAND_LINE);
    CsvWriter.write(List.of(entry), new Keywords(List.of()), log);

    assertThat(log.diagnostics()).map(Diagnostic::severity).containsExactly(severity);
  }
}
