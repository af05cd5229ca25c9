package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParttoolImageTest {
  private Workspace workspace;
  private TestFlash flash;

  @BeforeEach
  void writeFlash(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder).write("in.bin", "data").write("big.bin", new byte[0x2001]);
    flash = new TestFlash(workspace);
  }

  private Workspace.Result parttool(String arguments) {
    return workspace.pm(("esp parttool --image flash.bin " + arguments).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "-n serial, 0xb000 0x1000",
    "-d --info name type subtype encrypted readonly, first 0 17 True False",
    "-t data -s fat --info name, log",
    "-t 1 -s 0x81 --part_list --info name size, log 0x2000 serial 0x1000",
    "-n beyond --info offset, 0x31000"
  })
  void printsTheFieldsAskedFor(String arguments, String line) {
    assertThat(parttool("get_partition_info " + arguments))
        .isEqualTo(new Workspace.Result(0, line + "\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-n LOG", "-t data -s phy", "-t data -s sensors"})
  void printsNothingIfNothingMatches(String selector) {
    assertThat(parttool("get_partition_info " + selector).succeeded().out()).isEmpty();
  }

  @Test
  void readsAWholePartition() {
    parttool("read_partition -d --output new/app.bin").succeeded();

    assertThat(workspace.path("new/app.bin")).hasBinaryContent(flash.range(0x20000, 0x11000));
  }

  @Test
  void erasesEvenAReadonlyPartition() {
    assertThat(parttool("erase_partition -n serial").succeeded().err())
        .isEqualTo("erased `serial` (0xb000..0xc000)\n");
    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.with(0xb000, 0x1000, ""));
  }

  @Test
  void writesAtTheStartAndErasesTheRest() {
    assertThat(parttool("-q write_partition -n first --input in.bin").succeeded().err()).isEmpty();
    assertThat(workspace.path(TestFlash.FILE))
        .hasBinaryContent(flash.with(0x20000, 0x11000, "data"));
  }

  @Test
  void aTableFileOverrulesTheOneInFlash() {
    workspace.write("other.csv", "log, data, fat, 0xc000, 4, readonly");
    parttool("-f other.csv write_partition -n log --input in.bin --ignore-readonly").succeeded();

    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.with(0xc000, 4, "data"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | write_partition -n serial --input in.bin | `serial` is marked `readonly`
          1 | write_partition -n log --input big.bin | 0x2001 bytes (just over 8 KiB), but `log` holds only 0x2000
          1 | write_partition -n log --input absent.bin | cannot read `absent.bin`
          1 | write_partition -n log --input . | not a regular file
          1 | write_partition -n beyond --input in.bin | `beyond` ends at 0x35000, past the end of the image
          1 | erase_partition -n beyond | `beyond` ends at 0x35000
          1 | erase_partition -n lgo | did you mean `log`?
          1 | erase_partition -t data -s phy | no partition of type `data` and subtype `phy`
          1 | read_partition -n log --output ./flash.bin | is the flash image itself
          1 | -o 0x1000 erase_partition -n log | no valid partition table at 0x1000
          1 | -o 0x40000 erase_partition -n log | no partition table at 0x40000
          1 | --strict -b 9600 erase_partition -n log | `--baud` has no effect
          2 | -p stand-in erase_partition -n log | not both
          2 | erase_partition | exactly one of
          2 | erase_partition -n log -d | exactly one of
          2 | erase_partition -t data | go together
          2 | erase_partition -n log --output backup.bin | --output goes with read_partition
          2 | write_partition -n log | --input is required
          2 | erase -n log | `erase` is not one of
          """)
  void aRefusalLeavesTheImageAlone(int status, String arguments, String message) {
    Workspace.Result result = parttool(arguments);

    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(status);
    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.original());
  }

  @Test
  void warnsThatErasedFlashIsNoTable() {
    byte[] erased = new byte[0x9000];
    Arrays.fill(erased, (byte) 0xff);
    workspace.write("flash.bin", erased);

    Workspace.Result result = parttool("get_partition_info -d").succeeded();

    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("warning: the flash lists no partitions at 0x8000");
  }

  @Test
  void warnsThatAnEmptyFileOnlyErases() {
    workspace.write("none.bin", "");

    assertThat(parttool("write_partition -n log --input none.bin").succeeded().err())
        .contains("none.bin: warning: the file is empty, so `log` is only erased");
  }
}
