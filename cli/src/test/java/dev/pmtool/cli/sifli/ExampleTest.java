package dev.pmtool.cli.sifli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of {@code docs/sifli.md} on {@code testdata/sifli}. */
class ExampleTest {
  @Test
  void rulesBecomeATableAndAHeader(@TempDir Path directory) throws IOException {
    Workspace work = new Workspace(directory);
    for (String file : List.of("testdata/sifli/pm.yml", "testdata/sifli/regions.yml")) {
      work.write(file, Files.readString(Workspace.project(file)));
    }
    String page = Files.readString(Workspace.project("docs/sifli.md"));
    String block = page.substring(page.indexOf("```sh\n") + "```sh\n".length());

    for (String line : block.substring(0, block.indexOf("```")).lines().toList()) {
      String messages = work.pm(line.substring("pm ".length()).split(" ")).succeeded().err();
      assertThat(messages.lines()).allMatch(message -> message.contains("cannot hold the size"));
    }

    assertThat(Tables.macros(work.read("build/sifli/ptab.h")))
        .containsEntry("FLASH_TABLE_START_ADDR", "0x12000000")
        .containsEntry("CODE_START_ADDR", "HCPU_FLASH_CODE_START_ADDR")
        .containsEntry("HCPU_FLASH_CODE_START_ADDR", "0x12020000")
        .containsEntry("HCPU_FLASH_CODE_SIZE", "0x00BD0000")
        .containsEntry("FS_REGION_OFFSET", "0x00BF0000");
    assertThat(work.read("build/sifli/ftab.c"))
        .contains(".ftab[3] = {.base = 0x12010000, .size = 0x00010000, .xip_base = 0x20020000,");
  }
}
