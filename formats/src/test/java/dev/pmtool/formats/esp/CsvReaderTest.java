package dev.pmtool.formats.esp;

import static dev.pmtool.formats.esp.Tables.csv;
import static dev.pmtool.formats.esp.Tables.rows;
import static dev.pmtool.formats.esp.Tables.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvReaderTest {
  private final Log log = new Log();

  private String refusalOf(String text, Map<String, String> environment) {
    assertThatThrownBy(() -> csv(text, TableSettings.defaults(), environment, log))
        .isInstanceOfSatisfying(Refusal.class, log::report);
    return said(log);
  }

  @Test
  void fillsInOffsetsAndNegativeSizes() {
    String text =
        """
        keys, data, nvs_keys, , 100
        cal, DATA, Phy, , 4k, readonly::encrypted:readonly
        main, app, factory, , -1M
        , 0x40, , 0x200000, 0
        rest, data, 255, , -0x200400, , a remark
        """;

    assertThat(rows(csv(text)))
        .containsExactly(
            "keys,data,nvs_keys,0x9000,0x64,",
            "cal,data,phy,0xa000,4K,encrypted:readonly",
            "main,app,factory,0x10000,960K,",
            ",64,6,0x200000,0M,",
            "rest,data,255,0x200000,1K,");
  }

  @Test
  void ignoresCommentsAndEveryKindOfSpace() {
    assertThat(rows(csv("\uFEFF # a, b\r\n\r\n\u00a0my log\t,\u00a0data ,fat,,\t8K\u00a0\r#x")))
        .containsExactly("my log,data,fat,0x9000,8K,");
  }

  @Test
  void bootloaderAndTableRowsFollowTheSettings() {
    TableSettings settings =
        new TableSettings(
            0xa000, OptionalLong.of(0x2000), OptionalLong.of(0x80000), new Keywords(List.of()));
    String text =
        """
        log, data, fat, , 4K
        boot, bootloader, primary, N/A, N/A
        table, partition_table, primary, 0x8000, 4K
        next, bootloader, ota, ,
        copy, partition_table, ota, ,
        rescue, bootloader, recovery, ,
        """;

    assertThat(rows(csv(text, settings, Map.of(), log)))
        .containsExactly(
            "log,data,fat,0xb000,4K,",
            "boot,bootloader,primary,0x2000,32K,",
            "table,partition_table,primary,0xa000,4K,",
            "next,bootloader,ota,0xc000,32K,",
            "copy,partition_table,ota,0x14000,4K,",
            "rescue,bootloader,recovery,0x80000,32K,");
    assertThat(said(log))
        .hasLineCount(1)
        .contains("t.csv:3:34: warning: the offset `0x8000` is ignored, and 0xa000 is used");
  }

  @Test
  void expandsVariablesOnceAndLeavesUnsetOnes() {
    Map<String, String> environment =
        Map.of("KIND", "data, fat", "N", "8", "AGAIN", "x$N", "OFF", "#");
    String text =
        "${NONE}$NONE, $KIND, , ${N}K\n$AGAIN, $KIND, , $N\n${OFF}gone, $KIND\n$1${, $KIND, , 0";

    assertThat(csv(text, TableSettings.defaults(), environment, log))
        .map(entry -> entry.name() + " " + entry.size())
        .containsExactly("${NONE}$NONE 8192", "x$N 8", "$1${ 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          a, , fat, , 4K | :1:3: error: the type is blank
          a, dta, fat, , 4K | :1:4: error: unknown type `dta` [did you mean `data`?]
          a, 256, 0, , 4K | the type `256` is outside 0 to 255
          a, app, nvs, , 4K | unknown app subtype `nvs`
          a, 64, nvs, , 4K | unknown subtype `nvs`
          a, app, , , 4K | an app partition needs a subtype
          a, data, fat, -4K, 4K | the offset `-4K` is outside
          a, data, fat, 4096M, 4K | the offset `4096M` is outside
          a, data, fat, , 4096M | the size `4096M` is outside
          a, data, fat, , 4KB | :1:17: error: the size `4KB` is not an integer
          a, data, fat | the size is blank
          a, data, fat, , -4K | ends the partition at 0x1000, before its start at 0x9000
          a, data, fat, , 4K, Readonly | unknown flag `Readonly` [did you mean `readonly`?]
          a, data, fat, , 4K, readonly :encrypted | unknown flag `readonly `
          a, data, fat, , 4K # remark | `#` starts a comment only at the start of a line
          a, data, fat, 0x8000, 4K | starts at 0x8000, but the partition table at 0x8000 leaves nothing free below 0x9000
          a, bootloader, ota, , 4K | needs `--primary-bootloader-offset`
          a, bootloader, recovery, , | needs `--recovery-bootloader-offset`
          a, data, fat, , $SIZE | variable that is not set stays as it is written
          $ROW | the environment variable `ROW` is not set
          'a|data|fat||4K' | separated by bars
          """)
  void namesTheCauseOfABadRow(String row, String message) {
    assertThat(refusalOf(row, Map.of())).startsWith("t.csv:1").contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"a\", data, fat, , 4K | become part of the name",
        "a, data, fat, , 4K, encrypted, readonly | `readonly` is past the sixth field",
        "a, data, fat, , 4K,,, encrypted:readonly | `encrypted:readonly` is past the sixth field",
        "\u200Ba, data, fat, , 4K | invisible character"
      })
  void warnsOfARowThatIsNotWhatItSeems(String row, String message) {
    assertThat(csv(row, TableSettings.defaults(), Map.of(), log)).hasSize(1);
    assertThat(said(log)).contains("warning", message);
  }

  @Test
  void reportsEveryBadRowInOneRun() {
    String text =
        "# table\n\na, data, fat, 1M, 1M\nb, data, ftp, , 4K\nc, data, fat, 64K, 4K\nd, data, fat, , 4K";

    assertThat(refusalOf(text, Map.of()))
        .hasLineCount(2)
        .contains(
            "t.csv:4:10: error",
            "t.csv:5:15: error: `c` starts at 0x10000, before `a` ends at 0x200000 [rows must be in order");
  }

  @Test
  void refusesAnOffsetThatIsFilledInPast32Bits() {
    assertThat(refusalOf("a, data, fat, , -4096M\nb, data, fat, , 0", Map.of()))
        .contains("t.csv:2", "0x100000000");
  }

  @Test
  void namesItsLimitOnRows() {
    assertThat(refusalOf("a,data,fat,,0\n".repeat(1001), Map.of()))
        .contains("t.csv:1001", "limit of 1000 rows");
  }

  @Test
  void namesItsLimitOnTheLengthOfARow() {
    String filler = ":".repeat(10_000);

    assertThat(refusalOf("#" + filler + "\na,data,fat,,0," + filler, Map.of()))
        .contains("t.csv:2", "limit of 10000 characters");
  }

  @Test
  void namesItsLimitOnExpansion() {
    assertThat(refusalOf("#" + "$A".repeat(100_000), Map.of("A", "x".repeat(100_000))))
        .contains("limit of 1 MiB");
  }

  @Test
  void extraSubtypesAreHexAndComeBeforeNumbers() {
    Keywords keywords =
        new Keywords(
            List.of(ExtraSubtype.parse(" data , 4k , 70 "), ExtraSubtype.parse("app,Lab,0x42")));
    TableSettings settings =
        new TableSettings(0x8000, OptionalLong.empty(), OptionalLong.empty(), keywords);

    assertThat(csv("a, data, 4K, , 4K\nb, app, LAB, , 4K", settings, Map.of(), log))
        .map(Entry::subtype)
        .containsExactly(0x70, 0x42);
    assertThatThrownBy(() -> new Keywords(List.of(ExtraSubtype.parse("data,mine,81"))))
        .hasMessageContaining("already data/fat");
  }

  @Test
  void saysWhyOtherBytesAreNoTable() {
    assertThat(refusalOf("abc\0", Map.of())).contains("not a text file", "parttool --image");
  }
}
