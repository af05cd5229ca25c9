package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkerScriptTest {
  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeRegions() {
    workspace =
        new Workspace(folder)
            .write(
                "regions.yml",
                "flash_primary: {size: 1M}\nsram_primary: {base_address: 0x20000000, size: 64K}");
  }

  private Workspace.Result convert(String partitions) {
    return workspace
        .write("partitions.yml", "app: {address: 0x8000, size: 0x100}\n" + partitions)
        .pm("convert", "partitions.yml", "--to", "ld", "--image", "app", "-o", "memory.x");
  }

  private Workspace.Result link(int codeBytes) {
    Tools.assumeInstalled("arm-none-eabi-gcc");
    workspace
        .write("app.s", ".space " + codeBytes + "\n")
        .write(
            "app.ld",
            """
            INCLUDE memory.x
            stack_top = ORIGIN(RAM) + LENGTH(RAM);
            version = ORIGIN("VERSION");
            SECTIONS { .text : { code = .; *(.text) } > FLASH }
            """);
    return Tools.run(folder, "arm-none-eabi-gcc", "-nostdlib", "-T", "app.ld", "app.s");
  }

  @Test
  void theLinkerPlacesAndBoundsTheImageWhateverThePartitionsAreCalled() {
    convert(
            """
            version: {address: 0x1000, size: 16}
            db: {address: 0x1800, size: 16}
            2nd-stage */: {address: 0x2000, size: 0}
            app_sram: {address: 0x20000000, size: 0x400}
            sram_primary: {address: 0x20000400, size: 0xfc00, region: sram_primary}
            """)
        .succeeded();

    link(0x100).succeeded();

    assertThat(Tools.run(folder, "arm-none-eabi-nm", "a.out").out())
        .contains(
            "00008000 T code",
            "20000400 T stack_top",
            "00001000 T version",
            "00008100 A __pm_app_end",
            "00002000 A __pm_2nd_stage____start");
    assertThat(link(0x104).out()).contains("will not fit in region `FLASH'");
  }

  @Test
  void refusesTwoMemoriesOfOneName() {
    convert("flash: {address: 0, size: 16}\nApp: {address: 16, size: 16}")
        .refused("`app` and `flash` would both be", "memory `APP`");
  }

  @Test
  void saysThatThereIsNoRam() {
    assertThat(convert("").succeeded().err()).contains("warning", "no `RAM`");
  }
}
