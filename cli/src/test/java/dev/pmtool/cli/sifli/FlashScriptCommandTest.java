package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.Tables.flash;
import static dev.pmtool.cli.sifli.Tables.memory;
import static dev.pmtool.cli.sifli.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FlashScriptCommandTest {
  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory);
    work.write("my app.bin", "1").write("dsp/b.bin", "1").write("dsp/a.bin", "1");
    work.write("x.HEX", ":".repeat(0x9000));
  }

  private Workspace.Result script(String table, String options, String... images) {
    List<String> arguments =
        new ArrayList<>(
            List.of(("sifli flash-script ptab.json -o out/script " + options).split(" ")));
    for (String image : images) {
      arguments.addAll(List.of("--image", image));
    }
    return work.write("ptab.json", table).pm(arguments.toArray(String[]::new));
  }

  @Test
  void jlinkLoadsEachFileInOrderAndNeverHexAsABinary() {
    script(Tables.BOARD, "--tool jlink", "dsp=dsp", "main=my app.bin", "bootloader=x.HEX")
        .succeeded();

    assertThat(work.read("out/script"))
        .isEqualTo(
            """
            si SWD
            speed 10000
            r
            loadbin ../dsp/a.bin 0x120E1000
            loadbin ../dsp/b.bin 0x120E0000
            loadbin "../my app.bin" 0x12020000
            loadfile ../x.HEX
            exit
            """);
  }

  @Test
  void sftoolNeedsTheDevice() {
    assertThat(script(Tables.BOARD, "--tool sftool", "radio=x.HEX").status()).isEqualTo(2);
    script(Tables.BOARD, "--tool sftool --device SF32LB52X_SD", "radio=x.HEX", "ftab=dsp/a.bin")
        .succeeded();

    assertThat(work.read("out/script"))
        .isEqualToIgnoringWhitespace(
            """
            {"chip": "SF32LB52", "memory": "SD", "write_flash": {"verify": true, "files": [
              {"path": "../x.HEX"}, {"path": "../dsp/a.bin", "address": "0x12000000"}]}}
            """);
  }

  @Test
  void version2StoresEveryNamedRegionButRunAndBackupOnes() {
    String table =
        Tables.version2(
            memory(
                "m",
                "0x100",
                region(0, 1, "'name': 'main', 'type': ['app_exec']"),
                region(1, 1, "'name': 'main', 'type': ['app_img2']"),
                region(2, 1, "'name': 'main', 'type': ['app_img']"),
                region(3, 1, "'name': 'fonts:2'")));
    work.write("fonts/ER_IROM2.bin", "1");

    script(table, "--tool jlink --device SF32LB58X", "main=dsp/a.bin", "fonts=fonts").succeeded();

    assertThat(work.read("out/script")).contains("a.bin 0x00000102", "ER_IROM2.bin 0x00000103");
  }

  @Test
  void refusesAFileWithNoOnePlace() {
    work.write("dsp/c.bin", "1");
    String stored = region(0, 1, "'tags': [], 'img': 'a'");

    script(Tables.BOARD, "--tool jlink", "dsp=dsp", "radio=dsp/a.bin")
        .refused("no region stores `dsp:c.bin`", "no region stores the image `radio`");
    script(flash(stored, stored), "--tool jlink", "a=dsp/a.bin").refused("`a` is stored twice");
    script(flash(stored).replace("0x12000000", "0x100000000"), "--tool jlink", "a=dsp/a.bin")
        .refused("`a`", "32 bits");
    assertThat(work.path("out")).doesNotExist();
  }

  @Test
  void aPathCannotAddACommand() {
    work.write("a\nerase", "1");

    script(Tables.BOARD, "--tool jlink", "main=a\nerase").refused("a J-Link script cannot hold");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void pathsLeadToTheImageFromAFolderBehindALink() throws IOException {
    Files.createSymbolicLink(work.path("out"), Files.createDirectories(work.path("disk/build")));

    script(Tables.BOARD, "--tool jlink", "main=dsp/a.bin").succeeded();

    assertThat(work.read("out/script")).contains("loadbin ../../dsp/a.bin ");
  }

  @Test
  void warnsOfAnElfFile() {
    work.write("main.axf", "1");

    assertThat(script(Tables.BOARD, "--tool jlink", "main=main.axf").succeeded().err())
        .contains("main.axf: warning", "ELF");
  }

  @Test
  void neverOverwritesTheTableOrAnImage() {
    work.write("ptab.json", Tables.BOARD);
    for (String input : List.of("./ptab.json", "dsp/a.bin")) {
      Workspace.Result result =
          work.pm(
              "sifli", "flash-script", "ptab.json", "--tool=jlink", "--image=dsp=dsp", "-o", input);

      result.refused("would overwrite the input");
    }
    assertThat(work.read("ptab.json")).isEqualTo(Tables.BOARD);
  }

  @Test
  void warnsOnlyIfTheBinariesThemselvesOverlap() {
    String table =
        flash(region(0, 100, "'tags': [], 'img': 'a'"), region(4, 8, "'tags': [], 'img': 'b'"));
    work.write("four.bin", "1234").write("five.bin", "12345");

    assertThat(script(table, "--tool jlink", "a=four.bin", "b=five.bin").succeeded().err())
        .isEmpty();
    assertThat(script(table, "--tool jlink", "b=four.bin", "a=five.bin").succeeded().err())
        .contains("warning: the images `a` and `b` are both written to 0x12000004..0x12000005");
  }
}
