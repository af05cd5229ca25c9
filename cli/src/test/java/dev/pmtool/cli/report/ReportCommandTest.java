package dev.pmtool.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.shell.Host;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportCommandTest {
  /** Four bytes at 0x6000, and one far outside flash. */
  private static final String HEX =
      ":046000000102030492\n:020000040020DA\n:01000000AA55\n:00000001FF\n";

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = Layouts.in(directory);
  }

  private Workspace.Result report(String options) {
    return work.pm(("report partitions.yml " + options).split(" "));
  }

  @Test
  void drawsEachRegionAsANestedMap() {
    assertThat(report("").succeeded().out())
        .isEqualTo(
            """
            flash_primary: 64 KiB at 0x0..0x10000
              0x00000000  boot            0x3000    12 KiB  ██████·························
              0x00003000  EMPTY_0         0x1000     4 KiB  ······▒▒·······················
              0x00004000  slot            0x8000    32 KiB  ········━━━━━━━━━━━━━━━········
              0x00004000  ├─ trusted      0x2000     8 KiB  ········━━━━···················
              0x00004000  │  └─ pad        0x200     512 B  ········█······················
              0x00004200  └─ image        0x7e00  31.5 KiB  ········━━━━━━━━━━━━━━━········  starts inside trusted
              0x00004200     ├─ secure    0x1e00   7.5 KiB  ········████···················
              0x00006000     └─ app       0x6000    24 KiB  ············███████████········
              0x0000c000  (free)          0x2000     8 KiB  ·······················░░░░····
              0x0000e000  marker             0x0       0 B  ·······························
              0x0000e000  settings        0x2000     8 KiB  ···························████
              52 KiB assigned, 4 KiB lost to padding, 8 KiB free

            external: 8 MiB at 0x0..0x800000
              0x00000000  key                0x4       4 B  █······························
              0x00000004  files         0x7ffffc   7.9 MiB  ███████████████████████████████
              8 MiB assigned
            """);
  }

  @Test
  void colourIsForTheTerminalOnly() {
    work.env("CLICOLOR_FORCE", "1");

    assertThat(report("").out()).contains("\033[33mEMPTY_0\033[0m");
    report("-o map.txt").succeeded();
    assertThat(work.read("map.txt")).contains("EMPTY_0").doesNotContain("\033");
  }

  @Test
  void aTerminalWithoutUtf8GetsAscii() {
    Layout layout =
        new Layout(
            List.of(Region.of("rom", 0, 8, Position.COMMAND_LINE)),
            List.of(Partition.of("a", "rom", 0, 4, Position.COMMAND_LINE)));
    Host plain =
        new Host(
            work.path(""),
            Map.of("LC_ALL", "C", "LANG", "en_GB.UTF-8", "NO_COLOR", "1"),
            System.in,
            System.out,
            System.err,
            true);

    assertThat(TerminalMap.of(layout, plain)).contains("###...", "...___").matches("\\p{ASCII}*");
  }

  @Test
  void windowsGetsAsciiOnStdoutButTheSameFileAsLinux() {
    work.write("layout.yml", "a: {address: 0, size: 0x1000}\n");
    work.pm("report", "layout.yml", "-o", "linux.txt").succeeded();
    work.env("OS", "Windows_NT").pm("report", "layout.yml", "-o", "windows.txt").succeeded();

    assertThat(work.read("windows.txt")).contains("█").isEqualTo(work.read("linux.txt"));
    assertThat(work.pm("report", "layout.yml").out()).contains("###").matches("\\p{ASCII}*");
  }

  @Test
  void saysWhatOverlapsAndWhatLeavesItsRegion() {
    work.write(
        "ptab.json",
        """
        {"regions": [{"name": "r", "base": 0, "size": 16}], "partitions": [
          {"name": "a", "region": "r", "offset": 0, "size": 8},
          {"name": "b", "region": "r", "offset": 4, "size": 8},
          {"name": "c", "region": "r", "offset": 14, "size": 8}]}
        """);

    assertThat(work.pm("report", "--input", "ptab.json", "partitions.yml").succeeded().out())
        .containsPattern(" b .* overlaps a\n")
        .containsPattern(" c .* leaves the region\n")
        .contains("14 B assigned, 2 B free", "== ptab.json ==", "== partitions.yml ==");
  }

  @Test
  void showsHowFullImagesMakePartitionsAndTheirContainers() {
    work.write("app.hex", HEX).write("boot.bin", new byte[0x1800]).write("key.bin", new byte[6]);

    Workspace.Result result =
        report("--hex app.hex --hex app=app.hex --bin boot=boot.bin --bin key=key.bin").succeeded();

    assertThat(result.out())
        .containsPattern("boot .* 50% full, 6 KiB\n")
        .containsPattern("app .* <1% full, 4 B\n")
        .containsPattern("slot .* <1% full, 4 B\n")
        .containsPattern("key .* 100% full, 4 B\n")
        .doesNotContainPattern("files .* full");
    assertThat(result.err())
        .contains(
            "1 byte of this file, outside every region",
            "outside `app`",
            "2 bytes of this file, outside `key`");
  }

  @Test
  void refusesImagesAndOutputsThatMakeNoSense() {
    work.write("x.bin", "x");

    report("--bin bot=x.bin -o map.html").refused("no partition `bot`", "did you mean `boot`?");
    report("partitions.yml --bin boot=x.bin").refused("several partitions are named `boot`");
    work.pm("report", "no.yml", "nor.csv").refused("`no.yml`", "`nor.csv`");
    assertThat(work.path("map.html")).doesNotExist();
    assertThat(report("-o ./partitions.yml").status()).isEqualTo(1);
    assertThat(work.pm("report").status()).isEqualTo(2);
  }

  @Test
  void writesJsonAndMarkdownByTheFilesExtension() {
    report("-o map.json").succeeded();
    report("-o map.md").succeeded();

    assertThat(work.read("map.json"))
        .containsIgnoringWhitespaces(
            "{\"format_version\": 1,",
            "\"assigned\": 53248, \"padding\": 4096, \"reserved\": 0, \"free\": 8192,",
            """
            {"name": "trusted", "kind": "container", "address": 16384, "size": 8192, "depth": 1,
             "span": ["pad", "secure"], "filled": 0, "note": ""}
            """);
    assertThat(work.read("map.md"))
        .contains("| &emsp;&emsp;app | 0x00006000 | 0x0000c000 | 0x6000 | 24 KiB | 37% |");
  }

  @Test
  void namesStayText() throws Exception {
    work.write(
        "odd.json",
        """
        {"partitions": [{"name": "<b>|&\\"\\u001b_", "region": "</svg>", "offset": 0, "size": 8}]}
        """);
    for (String file : List.of("map.svg", "map.html", "map.md", "map.txt")) {
      work.pm("report", "odd.json", "-o", file).succeeded();
    }

    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(work.path("map.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>|&\"?_", "</svg>");
    assertThat(work.read("map.html")).contains("&lt;b&gt;|&amp;&quot;?_").doesNotContain("<b>");
    assertThat(work.read("map.md")).contains("| \\<b\\>\\|\\&\"?\\_ |");
    assertThat(work.read("map.txt")).doesNotContain("\033");
  }

  @Test
  void theFlashBelowAnEspTablesRowsIsNotFree() {
    work.write("t.csv", "log,data,fat,,4K\nmain,app,factory,,64K");
    work.write("own.csv", "t,partition_table,primary,,\nmain,app,factory,,64K");

    assertThat(work.pm("report", "t.csv").succeeded().out())
        .containsPattern("0x00000000 +\\(reserved\\) +0x9000 .*bootloader and partition table")
        .contains("68 KiB assigned, 36 KiB reserved, 24 KiB free");
    assertThat(work.pm("report", "t.csv", "--partition-table-offset", "0xe000").succeeded().out())
        .contains("68 KiB assigned, 60 KiB reserved\n");
    assertThat(work.pm("report", "own.csv").succeeded().out())
        .contains("68 KiB assigned, 32 KiB reserved, 28 KiB free");
  }

  @Test
  void neverOverwritesAnImage() {
    work.write("t.csv", "main,app,factory,,64K").write("main.bin", "code");

    assertThat(work.pm("report", "t.csv", "--bin", "main=main.bin", "-o", "main.bin").status())
        .isEqualTo(1);
    assertThat(work.read("main.bin")).isEqualTo("code");
  }
}
