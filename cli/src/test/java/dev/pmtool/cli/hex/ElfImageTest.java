package dev.pmtool.cli.hex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives pm what real linkers write, and compares the result with objcopy's. */
class ElfImageTest {
  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeProgram() {
    workspace =
        new Workspace(folder)
            .write("partitions.yml", "app: {address: 0x8008100, size: 0x1000}")
            .write("regions.yml", "flash_primary: {base_address: 0x8000000, size: 1M}")
            .write(
                "app.s",
                """
                .text
                .globl _start
                _start: .fill 9, 4, 0x11223344
                .section .table, "a"
                .fill 4, 1, 0x55
                .data
                .fill 3, 4, 0x66778899
                .bss
                .space 0x400
                """)
            .write(
                "app.ld",
                """
                SECTIONS {
                  .text 0x8008100 : { *(.text) }
                  .table 0x8008200 : { *(.table) }
                  .data 0x20000000 : AT(0x8008300) { *(.data) }
                  .bss : { *(.bss) }
                  /DISCARD/ : { *(.note*) }
                }
                """);
  }

  /** The first segment starts at 0x8008000 or lower, with the file's headers in it. */
  private void link(String prefix, String... flags) {
    Tools.assumeInstalled(prefix + "ld");
    String options = String.join(" ", flags);
    String script =
        "%1$sas %2$s app.s -o app.o && %1$sld %2$s -T app.ld app.o -o app.elf"
                .formatted(prefix, options)
            + " && %sobjcopy -O ihex app.elf app.hex".formatted(prefix);
    Tools.run(folder, "sh", "-c", script).succeeded();
  }

  private Workspace.Result merge(String file) {
    return workspace.pm("merge-hex", "partitions.yml", "--hex", "app=" + file, "--out", "out");
  }

  @ParameterizedTest
  @CsvSource({"arm-none-eabi-, -EL", "arm-none-eabi-, -EB", "x86_64-linux-gnu-, ''"})
  void mergesTheBytesThatObjcopyTakes(String prefix, String byteOrder) {
    link(prefix, byteOrder);
    merge("app.hex").succeeded();
    String expected = workspace.read("out/merged.hex");

    merge("app.elf").succeeded();

    assertThat(workspace.read("out/merged.hex")).isEqualTo(expected);
  }

  @Test
  void theMapCountsLoadedBytesWhicheverFlagNamesTheFile() {
    link("arm-none-eabi-");
    String expected =
        workspace.pm("report", "partitions.yml", "--hex", "app.hex").succeeded().out();

    assertThat(workspace.pm("report", "partitions.yml", "--hex", "app.elf").out())
        .isEqualTo(expected);
    assertThat(workspace.pm("report", "partitions.yml", "--bin", "app=app.elf").out())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0xffffffff, true", "0x100000000, false"})
  void anEntryPointIsKeptIfThereIsOneThatHexCanHold(String entry, boolean kept) {
    workspace.write("app.ld", workspace.read("app.ld") + "_entry = " + entry + "; ENTRY(_entry)");
    link("x86_64-linux-gnu-");

    merge("app.elf").succeeded();

    assertThat(workspace.read("out/merged.hex").contains(":04000005")).isEqualTo(kept);
  }

  @Test
  void refusesASegmentBeyond32BitsRatherThanWrapIt() {
    link("x86_64-linux-gnu-");
    workspace.write("app.ld", workspace.read("app.ld").replace("AT(0x8", "AT(0x108"));
    Tools.run(folder, "x86_64-linux-gnu-ld", "-T", "app.ld", "app.o", "-o", "app.elf").succeeded();

    merge("app.elf").refused("past the last 32-bit address");
  }

  @Test
  void aFileThatIsNoElfCountsByItsLength() {
    workspace.write("app.bin", new byte[77]);

    assertThat(workspace.pm("report", "partitions.yml", "--bin", "app=app.bin").succeeded().out())
        .contains("77 B");
  }

  @Test
  void refusesAnObjectFileAndOneThatIsCutShort() throws IOException {
    link("arm-none-eabi-");
    byte[] whole = Files.readAllBytes(folder.resolve("app.elf"));
    workspace.write("short.elf", Arrays.copyOf(whole, whole.length / 2));

    merge("app.o").refused("app.o", "not an object file");
    merge("short.elf").refused("short.elf", "cut short");
  }
}
