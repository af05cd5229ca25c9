package dev.pmtool.formats.esp;

import static dev.pmtool.formats.esp.Tables.csv;
import static dev.pmtool.formats.esp.Tables.rows;
import static dev.pmtool.formats.esp.Tables.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EspExportTest {
  private static final Position AT = new Position("pm.yml", 1, 0);
  private final Log log = new Log();

  private static Partition partition(
      String name, long offset, long size, Map<String, Value> params) {
    return Partition.of(name, Region.FLASH, 0x4000_0000 + offset, size, AT)
        .withExtras(Extras.ofParams(params));
  }

  private static Partition typed(String name, long offset, long size, String type, String subtype) {
    return partition(
        name,
        offset,
        size,
        Map.of("esp_type", new Value.Text(type), "esp_subtype", new Value.Text(subtype)));
  }

  private List<String> export(Map<String, String> kinds, Partition... partitions) {
    List<Region> regions =
        List.of(
            Region.of(Region.SRAM, 0, 0x1000, AT),
            Region.of(Region.FLASH, 0x4000_0000, 1 << 22, AT));
    return EspExport.csv(
            new Layout(regions, List.of(partitions)), kinds, TableSettings.defaults(), log)
        .lines()
        .skip(2)
        .toList();
  }

  private String refusalOf(Partition... partitions) {
    assertThatThrownBy(() -> export(Map.of(), partitions)).isInstanceOf(Refusal.class);
    return said(log);
  }

  @Test
  void sortsRowsAndAccountsForAllElse() {
    Map<String, Value> custom =
        Map.of(
            "esp_type",
            new Value.Int(0x40),
            "esp_flags",
            Value.Items.ofText(List.of("readonly", "encrypted")),
            "owner",
            new Value.Text("me"));

    List<String> rows =
        export(
            Map.of("main", "app, factory", "boot", "none"),
            partition("main", 0x10000, 0x10000, Map.of()),
            partition("boot", 0, 0x9000, Map.of()),
            partition("keys", 0x9000, 0x1000, custom),
            partition("EMPTY_0", 0xa000, 0x6000, Map.of()),
            partition("all", 0x9000, 0x17000, Map.of()).withSpan(List.of("keys", "main")),
            Partition.of("heap", Region.SRAM, 0, 0x100, AT));

    assertThat(rows)
        .containsExactly("keys,64,6,0x9000,4K,encrypted:readonly", "main,app,factory,0x10000,64K,");
    assertThat(said(log))
        .hasLineCount(2)
        .contains("leaves out `all`, `heap`", "no column for `owner`");
  }

  @Test
  void aContainerWithATypeStandsForItsMembers() {
    List<String> rows =
        export(
            Map.of(),
            typed("slot", 0x10000, 0x10000, "app", "ota_0").withSpan(List.of("pad", "app")),
            partition("pad", 0x10000, 0x200, Map.of()),
            partition("app", 0x10200, 0xfe00, Map.of()));

    assertThat(rows).containsExactly("slot,app,ota_0,0x10000,64K,");
    assertThat(said(log)).contains("leaves out `pad`, `app`");
  }

  @Test
  void neverGuessesAType() {
    assertThat(
            refusalOf(
                partition("nvs", 0x9000, 0x6000, Map.of()),
                typed("a", 0x10000, 0x1000, "data", "fta")))
        .contains(
            "`nvs` has no ESP-IDF type",
            "--esp-type nvs=TYPE,SUBTYPE",
            "`a`: unknown data subtype `fta` [did you mean `fat`?]");
  }

  @Test
  void refusesAMisspeltParameter() {
    assertThat(
            refusalOf(
                partition(
                    "a",
                    0x9000,
                    0x1000,
                    Map.of(
                        "esp_type", new Value.Text("data"), "esp_subtpe", new Value.Text("fat")))))
        .contains("did you mean `esp_subtype`?");
  }

  @Test
  void refusesATableThatWouldBeReadAnotherWay() {
    assertThat(
            refusalOf(
                typed("boot", 0x1000, 0x6000, "bootloader", "primary"),
                typed("table", 0x8000, 0xc00, "partition_table", "primary"),
                typed("$USER", 0x9000, 0x1000, "data", "fat"),
                typed("main", 0x18000, 0x1000, "app", "factory")))
        .hasLineCount(4)
        .contains(
            "read with size 0x7000",
            "read with size 0x1000",
            "`$USER` may change",
            "`main` starts at 0x18000");
  }

  @Property(tries = 200, seed = "1")
  void aTableSurvivesBinaryLayoutAndCsv(@ForAll Random random) {
    StringBuilder text = new StringBuilder();
    long offset = 0x10000;
    for (int row = random.nextInt(95); row > 0; row--) {
      int type = List.of(0, 1, 0x40, 0xff).get(random.nextInt(4));
      int subtype = type == 1 ? 4 + random.nextInt(0x8c) : random.nextInt(256);
      long size = random.nextInt(300) * (type == 0 || random.nextBoolean() ? 0x1000L : 7);
      String flags = new Flags(random.nextBoolean(), random.nextBoolean()).text();
      text.append(
          "ü \"" + row + "*/," + type + "," + subtype + "," + offset + "," + size + "," + flags
              + "\n");
      offset += (size + 0xffff) / 0x10000 * 0x10000 + 0x10000;
    }
    List<Entry> table = csv(text.toString());
    byte[] binary = BinaryTable.write(table, BinaryTable.Checksum.MD5);

    Layout layout =
        EspLayouts.of(
            BinaryTable.read(binary, BinaryTable.Checksum.MD5, AT, 0, log), Path.of("t.bin"));
    List<Entry> back = csv(EspExport.csv(layout, Map.of(), TableSettings.defaults(), log));

    assertThat(rows(back)).isEqualTo(rows(table));
    assertThat(BinaryTable.write(back, BinaryTable.Checksum.MD5)).isEqualTo(binary);
    assertThat(said(log)).isEmpty();
  }
}
