package dev.pmtool.formats.esp;

import static dev.pmtool.formats.esp.Tables.csv;
import static dev.pmtool.formats.esp.Tables.said;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableRulesTest {
  private final Log log = new Log();

  private TableRules rules(List<Entry> table) {
    return new TableRules(table, TableSettings.defaults(), log);
  }

  private static Entry fat(String name, long offset, long size) {
    return new Entry(
        name, Keywords.DATA, 0x81, offset, size, new Flags(false, false), Position.COMMAND_LINE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,data,fat,0x9800,4K | error: `a` starts at 0x9800, but a partition must start on a multiple of 0x1000
          a,app,test,0x18000,4K | error: `a` starts at 0x18000, but an app must start on a multiple of 0x10000
          a,app,test,,6K | error: `a` has size 0x1800, but an app's size must be a multiple of 0x1000
          a,data,ota,,8K,readonly | error: `a` cannot be `readonly`
          a,data,coredump,,8K,readonly | error: `a` cannot be `readonly`
          a,data,nvs,,0x2fff | error: `a` has size 0x2fff, but writable NVS needs at least 0x3000
          a,data,fat,,4K / a,data,fat,,4K | error: two partitions are named `a`
          a,data,ota,,8K / b,data,ota,,8K | error: `a` and `b` are both data/ota
          a,data,tee_ota,,8K / b,data,tee_ota,,8K | error: `a` and `b` are both data/tee_ota
          a,data,tee_ota,,4K | error: `a` has size 0x1000, but data/tee_ota must have size 0x2000
          data,app,test,,4K | warning: `data` is the name of a type, but this partition is app/test
          factory,data,ota,,8K | warning: `factory` is the name of a subtype, but this partition is data/ota
          seventeen_bytes_x,data,fat,,4K | is cut to 16 bytes on the device: `seventeen_bytes_`
          """)
  void eachRuleSpeaksAlone(String rows, String message) {
    rules(csv(rows.replace(" / ", "\n"))).verify(Optional.empty());

    assertThat(said(log)).hasLineCount(1).contains(message);
  }

  @Test
  void acceptsWhatIsJustAllowed() {
    String text =
        """
        table, partition_table, primary
        nvs, data, nvs, , 0x3000
        NVS, data, nvs, , 1, readonly
        ota, data, ota, , 8K
        sixteen_bytes_xy, data, tee_ota, , 8K
        empty, data, fat, , 0
        app, app, factory, , -1M
        """;
    TableRules rules = rules(csv(text));
    rules.verify(Optional.of(TableRules.SecureBoot.V1));
    rules.fitsFlash(1 << 20);

    assertThat(said(log)).isEmpty();
  }

  @Test
  void onlySecureBootV1NeedsAppsInLargeSteps() {
    TableRules rules = rules(csv("a,app,test,,68K"));
    rules.verify(Optional.of(TableRules.SecureBoot.V2));
    assertThat(said(log)).isEmpty();

    rules.verify(Optional.of(TableRules.SecureBoot.V1));
    assertThat(said(log)).contains("0x11000", "multiple of 0x10000 with secure boot v1");
  }

  @Test
  void findsEveryOverlapInATableThatIsNotSorted() {
    TableRules rules =
        rules(
            List.of(
                fat("late", 0xff000, 0x2000),
                fat("wide", 0x8000, 0xf8000),
                fat("inner", 0x10000, 0x1000)));
    rules.verify(Optional.empty());
    rules.fitsFlash(1 << 20);

    assertThat(said(log))
        .hasLineCount(4)
        .contains(
            "`wide` starts at 0x8000, but the partition table",
            "`inner` starts at 0x10000, before `wide` ends at 0x100000",
            "`late` starts at 0xff000, before `wide`",
            "`late` ends at 0x101000");
  }
}
