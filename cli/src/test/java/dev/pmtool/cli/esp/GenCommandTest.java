package dev.pmtool.cli.esp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenCommandTest {
  private static final String TABLE =
      "# Größe\nkeys, data, nvs, , 12K\nmain, app, factory, , 1028K\n";
  private static final String PRINTED =
      """
      # ESP-IDF Partition Table
      # Name, Type, SubType, Offset, Size, Flags
      keys,data,nvs,0x9000,12K,
      main,app,factory,0x10000,1028K,
      """;

  private Workspace workspace;

  @BeforeEach
  void writeTable(@TempDir Path folder) {
    workspace = new Workspace(folder).write("t.csv", TABLE);
  }

  private Workspace.Result gen(String arguments) {
    return workspace.pm(("esp gen " + arguments).split(" ", -1));
  }

  @Test
  void convertsToBinaryAndBack() {
    assertThat(gen("t.csv new/t.bin"))
        .isEqualTo(new Workspace.Result(0, "", Path.of("new/t.bin") + ": 2 partitions\n"));
    assertThat(workspace.path("new/t.bin")).hasSize(0xc00);
    assertThat(gen("new/t.bin")).isEqualTo(new Workspace.Result(0, PRINTED, ""));
    assertThat(gen("new/t.bin back.csv -q -v").succeeded().err()).isEmpty();
    assertThat(workspace.read("back.csv")).isEqualTo(PRINTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsStdinInAnyUnicodeEncoding(String charset) {
    workspace.stdin(("\uFEFF" + TABLE.replace("\n", ",,\r\n")).getBytes(Charset.forName(charset)));
    gen("- t.bin").succeeded();

    assertThat(gen("t.bin -").out()).isEqualTo(PRINTED);
  }

  @Test
  void refusesALegacyEncodingAtItsLine() {
    workspace.write("t.csv", ("\n" + TABLE).getBytes(ISO_8859_1));

    gen("t.csv").refused("t.csv:2: error", "save it as UTF-8");
  }

  @Test
  void flagsMoveTheTableAndAddSubtypes() {
    workspace.env("SIZE", "8K").write("t.csv", "a, data, custom, , $SIZE");
    gen("--offset=0x10_000 --extra-partition-subtypes data,custom,70 data,other,71 -- t.csv t.bin")
        .succeeded();

    assertThat(gen("t.bin").out()).endsWith("\na,data,112,0x11000,8K,\n");
    assertThat(gen("t.bin --extra-partition-subtypes data,custom,0x70").out())
        .contains("a,data,custom,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--flash-size", "--flash-size 2MB", "--secure v2", "--secure --no-verify"})
  void acceptsTheTableWith(String flags) {
    gen("t.csv t.bin " + flags).succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "--flash-size 1MB --no-verify, `main` ends at 0x111000",
    "--secure, secure boot v1",
    "--primary-bootloader-offset 32768, bootloader at 0x8000 must lie below the partition table at 0x8000"
  })
  void aRefusalLeavesTheOutputAlone(String flags, String message) {
    workspace.write("t.bin", "old");

    gen("t.csv t.bin " + flags).refused(message);
    assertThat(workspace.read("t.bin")).isEqualTo("old");
  }

  @Test
  void withoutMd5ItNeitherWritesNorAcceptsTheRecord() {
    gen("t.csv with.bin").succeeded();
    gen("--disable-md5sum t.csv without.bin").succeeded();

    assertThat(gen("--disable-md5sum without.bin").out()).isEqualTo(PRINTED);
    assertThat(gen("--disable-md5sum with.bin").refused("with.bin", "MD5").out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--offset 32K",
        "--offset -1",
        "--flash-size 3MB",
        "--secure v3",
        "--extra-partition-subtypes data,x",
        "--extra-partition-subtypes 1,x,70",
        "--extra-partition-subtypes data,x,100"
      })
  void aMalformedFlagIsWrongUsage(String flag) {
    Workspace.Result result = gen("t.csv " + flag);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(flag.split(" ", -1));
  }
}
