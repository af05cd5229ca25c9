package dev.pmtool.cli.hex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeHexCommandTest {
  private static final String LAYOUT =
      """
      boot: {address: 0x0, size: 0x100, region: flash_primary}
      pad: {address: 0x100, size: 0x10, region: flash_primary}
      app: {address: 0x110, size: 0xf0, region: flash_primary}
      image: {address: 0x110, size: 0xf0, region: flash_primary, span: [app]}
      slot: {address: 0x100, size: 0x100, region: flash_primary, span: [pad, app]}
      data: {address: 0x200, size: 0xffe00, region: flash_primary}
      store: {address: 0x200, size: 0xffe00, region: flash_primary, span: [data]}
      assets: {address: 0x0, size: 0x100, region: external_flash}
      """;

  @TempDir Path directory;
  private Workspace workspace;

  @BeforeEach
  void writeInputs() {
    workspace =
        new Workspace(directory)
            .write("partitions.yml", LAYOUT)
            .write("boot.hex", hex(record(0, "B0B1")))
            .write("a.hex", hex(record(0x110, "AAAAAA")))
            .write("b.hex", hex(record(0x111, "BB")));
  }

  @Test
  void writesTheMergeAndEachContainerThatHasContent() {
    merge("--hex app=a.hex --hex boot=boot.hex").succeeded();
    assertThat(workspace.path("out").toFile().list())
        .containsExactlyInAnyOrder("merged.hex", "slot.hex", "image.hex");
    assertThat(workspace.read("out/merged.hex"))
        .isEqualTo(hex(record(0, "B0B1") + record(0x110, "AAAAAA")));
    assertThat(workspace.read("out/slot.hex")).isEqualTo(workspace.read("a.hex"));
  }

  @ParameterizedTest
  @CsvSource({
    "--explicit app=b.hex --hex app=a.hex, AABBAA",
    "--explicit app=b.hex --hex slot=a.hex, AABBAA",
    "--hex image=b.hex --hex app=a.hex, AABBAA",
    "--hex slot=a.hex --hex image=b.hex, AAAAAA",
    "--explicit slot=b.hex --explicit app=a.hex, AABBAA",
    "--hex app=a.hex --hex app=a.hex, AAAAAA"
  })
  void settlesOverlapsByRank(String arguments, String bytes) {
    merge(arguments).succeeded();
    assertThat(workspace.read("out/merged.hex")).isEqualTo(hex(record(0x110, bytes)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"code", "slot0_partition", "image-0"})
  void knowsADevicetreePartitionByEachOfItsLabels(String label) {
    workspace.write(
        "board.overlay",
        """
        &flash0 {
          partitions {
            #address-cells = <1>;
            #size-cells = <1>;
            boot: partition@0 { label = "slot0_partition"; reg = <0x0 0x100>; };
            code: slot0_partition: partition@100 { label = "image-0"; reg = <0x100 0x100>; };
          };
        };
        """);
    String image = label + "=a.hex";
    workspace.pm("merge-hex", "board.overlay", "--hex", image, "--out", "out").succeeded();
    assertThat(workspace.read("out/merged.hex")).isEqualTo(workspace.read("a.hex"));
    assertThat(workspace.pm("report", "board.overlay", "--hex", image).succeeded().out())
        .containsPattern("code .* full, 3 B");
  }

  @Test
  void refusesAnOverlapThatNoRuleSettles() {
    merge("--hex app=a.hex --hex app=b.hex").refused("different bytes at 0x111");
    workspace.write("assets.hex", hex(record(1, "00")));
    merge("--hex boot=boot.hex --hex assets=assets.hex")
        .refused("is meant for `external_flash`", "different bytes at 0x1");
  }

  @Test
  void reportsEveryFilesMistakeAndWritesNothing() {
    merge("--hex boot=a.hex --hex app=boot.hex --hex slott=b.hex --hex pad=none.hex")
        .refused(
            "`a.hex` reaches 19 bytes (0x13) past the end of partition `boot`",
            "`boot.hex` starts 272 bytes (0x110) before partition `app`",
            "did you mean `slot`?",
            "cannot read `none.hex`");
    assertThat(workspace.path("out")).doesNotExist();
  }

  @Test
  void keepsOutsideDataOnRequestButSaysWhatItOverwrites() {
    assertThat(merge("--allow-outside --hex boot=b.hex --hex app=a.hex").succeeded().err())
        .contains("different bytes at 0x111", "`b.hex` wins");
    assertThat(workspace.read("out/merged.hex")).isEqualTo(hex(record(0x110, "AABBAA")));
  }

  @Test
  void anImageMayEndWithItsPartitionAndNoLater() {
    workspace
        .write("full.hex", hex(record(0xff, "01")))
        .write("over.hex", hex(record(0xff, "0102")));

    merge("--hex boot=full.hex").succeeded();
    merge("--hex boot=over.hex").refused("past the end of partition `boot`");
  }

  @Test
  void neverOverwritesAnInput() {
    workspace.write("out/slot.hex", workspace.read("b.hex"));
    merge("--hex app=a.hex --explicit slot=out/slot.hex").refused("would overwrite the input");
    assertThat(workspace.read("out/slot.hex")).isEqualTo(workspace.read("b.hex"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--hex a.hex", "--hex app=", "--allow-outside"})
  void refusesWrongUsage(String arguments) {
    assertThat(merge(arguments).status()).isEqualTo(2);
  }

  @Test
  void agreesWithSrecord() {
    Tools.assumeInstalled("srec_cat");
    byte[] bytes = new byte[150_001];
    new Random(1).nextBytes(bytes);
    workspace.write("a.bin", bytes);
    run("srec_cat a.bin -binary -offset 0x207 -o a.hex -intel -address-length=3 -obs=255");
    run("srec_cat a.bin -binary -offset 0x1fff3 -o b.hex -intel -execution-start-address=0x20001");
    merge("--hex data=a.hex --hex store=b.hex").succeeded();
    run("srec_cat a.hex -intel -exclude -within b.hex -intel b.hex -intel -o want.bin -binary");
    run("srec_cat out/merged.hex -intel -o got.bin -binary");
    assertThat(workspace.path("got.bin")).hasSameBinaryContentAs(workspace.path("want.bin"));
  }

  private void run(String command) {
    Tools.run(directory, command.split(" ")).succeeded();
  }

  private Workspace.Result merge(String arguments) {
    return workspace.pm(("merge-hex partitions.yml --out out " + arguments).split(" "));
  }

  private static String hex(String records) {
    return ":020000040000FA\n" + records + ":00000001FF\n";
  }

  private static String record(int address, String data) {
    String body = "%02X%04X00%s".formatted(data.length() / 2, address, data);
    int sum = 0;
    for (byte b : HexFormat.of().parseHex(body)) {
      sum += b;
    }
    return ":%s%02X\n".formatted(body, -sum & 0xff);
  }
}
