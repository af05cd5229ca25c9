package dev.pmtool.cli.esp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Main;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.shell.Host;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in flash dumps, build folders and spreadsheets, and their names on a terminal. */
class TableSourcesTest {
  private static final String TABLE = "nvs,data,nvs,0x11000,24K,\nfw,app,factory,0x20000,64K,\n";
  private static final String FLASHER_ARGS =
      """
      {
        "flash_settings": {"flash_size": "4MB"},
        "flash_files": {"0x1000": "boot.bin", "0x20000": "fw.bin", "@T@": "table.bin"},
        "bootloader": {"offset": "0x1000", "file": "boot.bin"},
        "partition-table": {"offset": "@T@", "file": "table.bin"}
      }
      """;

  private Workspace work;

  @BeforeEach
  void writeTable(@TempDir Path folder) {
    work = new Workspace(folder).write("t.csv", TABLE);
    pm("esp gen t.csv t.bin").succeeded();
  }

  private Workspace.Result pm(String line) {
    return work.pm(line.split(" ", -1));
  }

  private void writeDump(int length, int tableOffset) throws IOException {
    byte[] table = Files.readAllBytes(work.path("t.bin"));
    work.write("dump", ByteBuffer.allocate(length).put(tableOffset, table).array());
  }

  private void writeBuild(String folder, String tableOffset) {
    work.write(folder + "/flasher_args.json", FLASHER_ARGS.replace("@T@", tableOffset))
        .write(folder + "/boot.bin", new byte[0x6000])
        .write(folder + "/fw.bin", new byte[0x8000]);
    pm("esp gen t.csv " + folder + "/table.bin").succeeded();
  }

  @ParameterizedTest
  @ValueSource(ints = {0x8c00, 32 << 20})
  void aDumpOfAnyLengthStandsForItsTable(int length) throws IOException {
    writeDump(length, 0x8000);

    assertThat(pm("convert dump --to esp-csv").succeeded().out()).endsWith(TABLE);
    pm("check dump --strict").succeeded();
  }

  @Test
  void saysWhereElseADumpHasItsTable() throws IOException {
    writeDump(0x20000, 0x10000);

    pm("check dump").refused("dump: error", "at 0x8000", "`--partition-table-offset 0x10000`");
    pm("check dump --partition-table-offset 0x10000").succeeded();
  }

  @Test
  void aBuildFolderGivesTheFlashTheTableAndTheBinaries() {
    writeBuild("build", "0x10000");

    assertThat(pm("report build").succeeded().out()).contains("0x400000", "bootloader", "50%");
    pm("check build --strict").succeeded();
    pm("diff t.csv build --strict").succeeded();
    pm("diff build t.csv --strict").succeeded();
    assertThat(pm("convert build --to esp-csv --strict").succeeded().out()).endsWith(TABLE);
    assertThat(pm("report build --flash-size 8MB").succeeded().out()).contains("0x800000");
  }

  @ParameterizedTest
  @CsvSource({"fw.bin, 65537, `fw`", "boot.bin, 28673, `bootloader`"})
  void checkRefusesABinaryThatOutgrowsItsPlace(String file, int size, String place) {
    writeBuild("build", "0x8000");
    work.write("build/" + file, new byte[size]);

    pm("check build").refused(file + ": error", place);
  }

  @Test
  void movingTheTableBreaksShippedDevices() {
    writeBuild("old", "0x8000");
    writeBuild("new", "0x10000");

    pm("diff old new --table-rewritten").refused("`partition_table` moved from 0x8000 to 0x10000");
  }

  @Test
  void aBuildForLinuxHasOnlyItsConfiguration() {
    work.write("build/config/sdkconfig.json", "{\"PARTITION_TABLE_OFFSET\": 73728}");
    pm("esp gen t.csv build/partition_table/partition-table.bin").succeeded();

    pm("check build").refused("nothing free below 0x13000");
  }

  @Test
  void saysWhatHasNotBeenBuilt() throws IOException {
    writeBuild("build", "0x8000");

    Files.delete(work.path("build/fw.bin"));
    assertThat(pm("check build").succeeded().err()).contains("fw.bin: warning", "not been built");
    Files.delete(work.path("build/table.bin"));
    pm("check build").refused("idf.py partition-table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv | Lamp: rev 2,,,,/Name,Type/",
        "a.txt | '[draft];;;;/Name;Type/'",
        "a | sep=;/"
      })
  void everyCommandRecognisesASpreadsheet(String file, String opening) {
    String rows = file.endsWith(".csv") ? TABLE : TABLE.replace(',', ';');
    work.write(file, opening.replace('/', '\n') + rows);

    assertThat(pm("convert " + file + " --to esp-csv").succeeded().out()).endsWith(TABLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-a", "@a"})
  void warnsOfANameThatASpreadsheetWouldRun(String name) {
    work.write("t.csv", name + ",data,fat,,4K");
    pm("esp gen t.csv t.bin --strict").succeeded();

    for (String command : List.of("esp gen t.bin", "convert t.bin --to esp-csv")) {
      Workspace.Result result = pm(command).succeeded();
      assertThat(result.err()).contains("a spreadsheet would run the name `" + name + "`");
      assertThat(result.out()).contains("\n" + name + ",data");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "esp gen t.bin",
        "convert t.bin --to esp-csv",
        "esp parttool -f t.bin get_partition_info -d --info name"
      })
  void dataKeepsControlCharactersExceptOnATerminal(String command) {
    work.write("t.csv", "a\u001b[2J\u009bb,app,factory,,1M");
    assertThat(pm("esp gen t.csv t.bin").succeeded().err()).contains("control character");

    assertThat(pm(command).succeeded().out()).contains("a\u001b[2J\u009bb");
    assertThat(onTerminal(command)).contains("a?[2J?b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report t.csv",
        "report t.csv --format html",
        "report t.csv --format json",
        "report t.csv --format markdown",
        "check t.csv",
        "check t.csv --format json --message-format json",
        "diff t.bin t.csv",
        "diff t.bin t.csv --format json",
        "freeze t.csv",
        "esp check-sizes partition --type app t.csv t.bin"
      })
  void reportsNeverHoldThem(String command) {
    work.write("t.csv", "a\u001b\u007f\u009bb,app,ota_0,,1M");

    Workspace.Result result = pm(command);

    assertThat(result.out()).isNotEmpty();
    assertThat(result.out() + result.err()).doesNotContain("\u001b", "\u007f", "\u009b");
  }

  private String onTerminal(String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(
        List.of(command.split(" ", -1)),
        new Host(
            work.path(""),
            Map.of(),
            InputStream.nullInputStream(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
            false,
            true));
    return out.toString(UTF_8);
  }
}
