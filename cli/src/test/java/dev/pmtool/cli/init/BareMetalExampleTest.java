package dev.pmtool.cli.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds {@code testdata/stm32f407} by the commands of {@code docs/getting-started.md}. */
class BareMetalExampleTest {
  private static final int FLASH = 0x0800_0000;
  private static final int APPLICATION = 0x0802_0800;
  private static final int END_OF_RAM = 0x2002_0000;

  @Test
  void goesFromNothingToOneFileWithBothImages(@TempDir Path folder) throws IOException {
    Tools.assumeInstalled("arm-none-eabi-gcc");
    Workspace workspace = new Workspace(folder);
    for (String file : List.of("app.c", "boot.c", "vectors.c", "image.ld")) {
      workspace.write(file, Files.readString(Workspace.project("testdata/stm32f407/" + file)));
    }

    for (String command : commands()) {
      String[] words = command.split(" ", -1);
      Workspace.Result result =
          words[0].equals("pm")
              ? workspace.pm(Arrays.copyOfRange(words, 1, words.length))
              : Tools.run(folder, words);
      assertThat(result.succeeded().err()).as(command).doesNotContain("warning");
    }

    assertThat(workspace.read("build/pm.config"))
        .contains("PM_SETTINGS_STORAGE_ADDRESS=0x8008000", "PM_MCUBOOT_PRIMARY_SIZE=0x80000");
    Tools.run(
            folder, "arm-none-eabi-objcopy -I ihex -O binary build/merged.hex flash".split(" ", -1))
        .succeeded();
    ByteBuffer flash =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("flash"))).order(ByteOrder.LITTLE_ENDIAN);
    for (int vectors : List.of(FLASH, APPLICATION)) {
      assertThat(flash.getInt(vectors - FLASH)).as("the stack").isEqualTo(END_OF_RAM);
      assertThat(flash.getInt(vectors - FLASH + 4))
          .as("the reset handler, in Thumb code")
          .isBetween(vectors, vectors + 0x100)
          .isOdd();
    }
  }

  private static List<String> commands() throws IOException {
    String page = Files.readString(Workspace.project("docs/getting-started.md"));
    int start = page.indexOf("```sh\n", page.indexOf("## A bare-metal")) + "```sh\n".length();
    return page.substring(start, page.indexOf("```", start)).lines().toList();
  }
}
