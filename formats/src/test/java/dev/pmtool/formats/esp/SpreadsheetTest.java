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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, {@code /} stands for a line break and {@code ~} for a tab. */
class SpreadsheetTest {
  private final Log log = new Log();

  private List<Entry> read(String text) {
    return csv(
        text.replace("/", "\r\n").replace('~', '\t'),
        TableSettings.defaults(),
        Map.of("SIZE", "8K"),
        log);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          log;data;fat;;8K;/fw;app;test;;1M;encrypted;a remark, or two | semicolons between fields
          log~data~fat~~$SIZE/~~~~/fw~app~test~~1M~encrypted | tabs between fields
          sep=,/log,data,fat,,8K/fw,app,test,,1M,encrypted | a `sep=` line
          sep=~/log~data~fat~~8K/fw~app~test~~1M~encrypted | a `sep=` line, tabs between fields
          "# a, b",,/"log", " data" ,"fat","","8K"/fw,app,test,,1M,"encrypted" | quoted fields
          ,,/log,~data,~fat,~,~8K/# it is 5" wide/fw,~app,~test,~,~1M,~encrypted | empty rows
          Name,TYPE,Sub/log,data,fat,,8K/fw,app,test,,1M,encrypted | a heading without `#`
          Lamp/,,rev 2/# Name, Type/log,data,fat,,8K/fw,app,test,,1M,encrypted | a title
          a, b, c, d, e;;/Name;Type/log;data;fat;;8K/fw;app;test;;1M;encrypted | semicolons between fields, a title, a heading without `#`
          """)
  void givesTheCleanTableAndNamesTheForm(String text, String form) {
    assertThat(rows(read(text)))
        .containsExactly("log,data,fat,0x9000,8K,", "fw,app,test,0x10000,1M,encrypted");
    assertThat(said(log)).hasLineCount(1).contains("t.csv: warning", "(" + form + ")");
  }

  @Test
  void aQuotedFieldHoldsSeparatorsAndQuotes() {
    assertThat(read("\"a;\"\"b\"\"\";data;fat;;8K")).map(Entry::name).containsExactly("a;\"b\"");
  }

  @Test
  void aTableThatEspIdfTakesKeepsItsQuotes() {
    assertThat(read("\"a\",data,fat,,8K")).map(Entry::name).containsExactly("\"a\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          Lamp;;;;/log;data;fat;;8K | t.csv:1:6: error: the type is blank
          Name;Type/Lamp/log;data;fat;;8K | t.csv:2: error: the type is blank
          Lamp;rev 2/Name;Type/log;data;fat;;8K | t.csv:1:6: error: unknown type `rev 2`
          log;data;fat;;8K/Name;Type | t.csv:2: error: the heading
          log;data;fat;;8K/Total;;;;8K | t.csv:2:7: error: the type is blank
          a;data;fat;;8K/b;data;fat;;8K/c,data,fat,,8K | t.csv:3: error: the fields of this row are separated by commas
          log;data;fat;;0,5M | t.csv:1:15: error: the size `0,5M` is not an integer
          log;dta;fat;;8K | t.csv:1:5: error: unknown type `dta`
          "log;data;fat;;8K | t.csv:1:1: error: the field `"log` starts with a quote
          "$NAME";data;fat;;8K | variable `NAME` is not set
          sep=;/log,data,fat,,8K | t.csv:2: error
          """)
  void skipsNothingElse(String text, String message) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class);
    assertThat(said(log)).contains(message);
  }

  @Test
  void aHeadingDoesNotReorderTheColumns() {
    assertThat(rows(read("Name;Type;SubType;Size;Offset/log;data;fat;64K;1M")))
        .containsExactly("log,data,fat,0x10000,1M,");
    assertThat(said(log)).contains("the column headed `Size` is read as the offset");
  }

  @Test
  void emptyRowsDoNotCountTowardsTheLimit() {
    assertThat(read("log;data;fat;;8K/" + ";;;;/".repeat(5000))).hasSize(1);
  }
}
