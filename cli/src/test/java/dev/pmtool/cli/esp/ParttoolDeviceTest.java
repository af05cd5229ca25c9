package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for esptool is a shell script")
class ParttoolDeviceTest {
  private Workspace workspace;
  private TestFlash flash;

  @BeforeEach
  void writeFlash(@TempDir Path folder) throws IOException {
    workspace =
        new Workspace(folder)
            .write("in.bin", "data")
            .env("PATH", folder.resolve("tools").toString());
    flash = new TestFlash(workspace);
  }

  private StandInEsptool install(int major) {
    return new StandInEsptool(workspace, "tools/python3", major);
  }

  private Workspace.Result parttool(String arguments) {
    return workspace.pm(("esp parttool " + arguments).split(" +", -1));
  }

  @ParameterizedTest
  @CsvSource({"4, read_flash", "5, read-flash"})
  void readsTheTableAndThenThePartition(int major, String read) {
    StandInEsptool esptool = install(major);

    Workspace.Result result =
        parttool(
            "--esptool-read-args no-progress -p stand-in -b 0x1c200 read_partition -n log --output new/log.bin");

    assertThat(result.succeeded().out()).isEmpty();
    assertThat(result.err()).contains("Connecting...");
    assertThat(workspace.path("new/log.bin")).hasBinaryContent(flash.range(0x9000, 0x2000));
    String ahead = "--port|stand-in|--baud|115200|" + read;
    String tableFile = esptool.calls().get(1).replaceFirst(".*\\|", "");
    assertThat(esptool.calls())
        .containsExactly(
            "version",
            ahead + "|32768|3072|" + tableFile,
            ahead + "|36864|8192|new/log.bin|--no-progress");
    assertThat(Path.of(tableFile)).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"4, erase_region, write_flash", "5, erase-region, write-flash"})
  void erasesAndThenWrites(int major, String erase, String write) {
    StandInEsptool esptool = install(major);

    Workspace.Result result =
        parttool(
            "--esptool-args chip=esp32c3 no-stub --esptool-erase-args force --esptool-write-args no-progress "
                + "-q -f t.csv write_partition -d --input in.bin");

    assertThat(result).isEqualTo(new Workspace.Result(0, "", ""));
    assertThat(workspace.path(TestFlash.FILE))
        .hasBinaryContent(flash.with(0x20000, 0x11000, "data"));
    assertThat(esptool.calls())
        .containsExactly(
            "version",
            "--chip|esp32c3|--no-stub|" + write + "|131072|in.bin|--no-progress|--help",
            "--chip|esp32c3|--no-stub|" + erase + "|131072|69632|--force",
            "--chip|esp32c3|--no-stub|" + write + "|131072|in.bin|--no-progress");
  }

  @Test
  void splitsAnItemAtItsLastEqualsSignWithTextOnBothSides() {
    StandInEsptool esptool = install(5);

    parttool("--esptool-erase-args a=b=c d=e= =f g= -f t.csv erase_partition -n log").succeeded();

    assertThat(esptool.calls()).last().asString().endsWith("|--a=b|c|--d|e=|--=f|--g=");
  }

  @ParameterizedTest
  @CsvSource({
    "5, verify, No such option '--verify'",
    "4, no-progres5, has no option `--no-progres5`"
  })
  void refusesAnUnknownWriteOptionBeforeItErases(int major, String option, String message) {
    install(major);

    parttool("--esptool-write-args " + option + " -q write_partition -n log --input in.bin")
        .refused(message, "nothing has been erased");

    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.original());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":020000040000FA\n:0100000041BE\n:00000001FF\n",
        ":020000040000fa\r\nrubbish",
        ":00000001FF"
      })
  void refusesIntelHexOnADeviceButNotInADump(String content) {
    StandInEsptool esptool = install(5);
    workspace.write("in.bin", content);

    parttool("write_partition -n log --input in.bin").refused("in.bin: error", "Intel HEX");
    assertThat(esptool.calls()).isEmpty();

    parttool("--image flash.bin write_partition -n log --input in.bin").succeeded();
    assertThat(workspace.path(TestFlash.FILE))
        .hasBinaryContent(flash.with(0x9000, 0x2000, content));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {":", ":-) hello", ":020000040000FB\n", ":030000040000F9\n", ":00000006FA"})
  void writesWhatOnlyLooksLikeIntelHex(String content) {
    install(5);
    workspace.write("in.bin", content);

    parttool("write_partition -n log --input in.bin").succeeded();

    assertThat(workspace.path(TestFlash.FILE))
        .hasBinaryContent(flash.with(0x9000, 0x2000, content));
  }

  @ParameterizedTest
  @ValueSource(strings = {"esptool", "esptool.py"})
  void findsAnEsptoolThatPythonLacks(String name) {
    install(5);
    workspace.write("tools/python3", "#!/bin/sh\necho 'No module named esptool' >&2; exit 1\n");
    StandInEsptool esptool = new StandInEsptool(workspace, "tools/" + name, 4);

    parttool("-f t.csv erase_partition -n log").succeeded();

    assertThat(esptool.calls()).containsExactly("version", "erase_region|36864|8192");
  }

  @Test
  void prefersThePythonOfEspIdf() {
    install(4);
    StandInEsptool esptool = new StandInEsptool(workspace, "idf env/bin/python", 5);
    workspace.env("IDF_PYTHON_ENV_PATH", "idf env");

    parttool("-f t.bin erase_partition -n serial").succeeded();

    assertThat(esptool.calls()).containsExactly("version", "erase-region|45056|4096");
    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.with(0xb000, 0x1000, ""));
  }

  @Test
  void onlyTheResultGoesToStdout() {
    install(5);

    assertThat(parttool("get_partition_info -n log").succeeded().out())
        .isEqualTo("0x9000 0x2000\n");
  }

  @Test
  void aLookUpInATableFileRunsNothing() {
    StandInEsptool esptool = install(5);

    parttool("-p stand-in -f t.csv get_partition_info -n log").succeeded();

    assertThat(esptool.calls()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my \"file\"; $HOME *.bin", "-x.bin", "@file.bin"})
  void aFileNameStaysOneOperand(String name) {
    install(5);
    workspace.write(name, "odd");

    workspace.pm("esp", "parttool", "write_partition", "-n", "log", "--input=" + name).succeeded();

    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.with(0x9000, 0x2000, "odd"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n serial --input in.bin",
        "-n log --input flash.bin",
        "-n log --input absent.bin",
        "-n absent --input in.bin"
      })
  void checksThePartitionAndTheFileBeforeItErases(String arguments) {
    StandInEsptool esptool = install(5);

    parttool("write_partition " + arguments).refused("error");

    assertThat(esptool.calls()).noneMatch(call -> call.contains("erase") || call.contains("write"));
  }

  @Test
  void stopsWhenEsptoolFailsAndSaysWhyEvenIfQuiet() {
    StandInEsptool esptool = install(5);
    esptool.breakOn("erase");

    parttool("-q write_partition -n log --input in.bin")
        .refused("`erase-region` failed with exit status 2", "stopped responding");

    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.original());
  }

  @Test
  void saysThatAFailedWriteHasErasedThePartition() {
    install(4).breakOn("write");

    parttool("write_partition -n log --input in.bin")
        .refused("`write_flash` failed", "`log` has been erased");
  }

  @Test
  void saysWhatIsMissing() {
    parttool("erase_partition -n log")
        .refused(
            "`python3 -m esptool`, `esptool` and `esptool.py`", "`python3` is not on the PATH");

    install(5);
    workspace.write("tools/python3", "#!/bin/sh\necho 'No module named esptool' >&2; exit 1\n");
    parttool("erase_partition -n log").refused("No module named esptool");

    workspace.write("tools/python3", "#!/bin/sh\necho 'made for Python 3.9'\n");
    parttool("erase_partition -n log").refused("printed no version");

    workspace.env("IDF_PYTHON_ENV_PATH", "gone");
    parttool("erase_partition -n log").refused("no Python in `gone`");
  }
}
