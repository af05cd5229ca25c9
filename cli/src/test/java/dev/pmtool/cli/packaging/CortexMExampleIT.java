package dev.pmtool.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds {@code testdata/cortex-m} with the real cross-compiler. */
class CortexMExampleIT {
  @TempDir Path folder;
  private CmakeProject project;

  @ParameterizedTest
  @CsvSource({"Ninja, ninja", "Unix Makefiles, make"})
  void imagesFollowTheirPartitionsUntilFrozen(String generator, String tool) throws IOException {
    Tools.assumeInstalled("arm-none-eabi-gcc");
    Tools.assumeInstalled(tool);
    project = CmakeProject.copyOf("cortex-m", folder);

    assertThat(project.configure(".", "-G", generator).succeeded().out())
        .contains("The application starts at 0x8000");
    buildAndExpectApplicationAt(0x8000);
    assertThat(project.make("all").succeeded().out())
        .doesNotContain("Generating", "Linking", "Configuring");
    assertThat(project.make("rom_report").succeeded().out()).contains("boot", "app", "settings");

    project.source().write("boot/sizes.h", "#define BOOT_SIZE 0xc000\n");
    buildAndExpectApplicationAt(0xc000);

    project
        .source()
        .pm("freeze", project.build().path("pm/partitions.yml").toString(), "-o", "pm_static.yml")
        .succeeded();
    assertThat(project.make("all").succeeded().out()).contains("pm_static.yml");
    project.source().write("boot/sizes.h", "#define BOOT_SIZE 0x10000\n");
    buildAndExpectApplicationAt(0xc000);
  }

  @Test
  void aPlainLinkerScriptCanIncludeItsMemories() throws IOException {
    Tools.assumeInstalled("arm-none-eabi-gcc");
    project = CmakeProject.copyOf("cortex-m", folder);
    String script = project.source().read("common/image.ld");
    String lists = project.source().read("CMakeLists.txt");
    project
        .source()
        .write("app/plain.ld", "INCLUDE memory.ld\n" + script.substring(script.indexOf("ENTRY")))
        .write(
            "CMakeLists.txt",
            lists.replace(
                "pm_add_image(app LINKER_SCRIPT common/image.ld)",
                """
                pm_add_image(app MEMORY_SCRIPT memory.ld)
                target_link_options(app PRIVATE "-T${CMAKE_SOURCE_DIR}/app/plain.ld")
                """));

    project.configure(".").succeeded();
    buildAndExpectApplicationAt(0x8000);
    assertThat(project.build().read("pm/app/memory.ld")).contains("FLASH", "RAM");

    project.source().write("boot/sizes.h", "#define BOOT_SIZE 0xc000\n");
    buildAndExpectApplicationAt(0xc000);
  }

  private void buildAndExpectApplicationAt(int address) throws IOException {
    project.make("all").succeeded();
    byte[] flash = binary("ihex", "pm/merged.hex");
    byte[] boot = binary("elf32-littlearm", "boot.elf");
    byte[] app = binary("elf32-littlearm", "app.elf");

    assertThat(flash).startsWith(boot).hasSize(address + app.length).endsWith(app);
    int resetHandler = ByteBuffer.wrap(flash).order(ByteOrder.LITTLE_ENDIAN).getInt(address + 4);
    assertThat(resetHandler).isBetween(address, address + app.length);
  }

  /** Returns a file's bytes from its lowest address on, as binutils reads them. */
  private byte[] binary(String format, String file) throws IOException {
    Path binary = folder.resolve("image.bin");
    Tools.run(
            project.build().path(""),
            "arm-none-eabi-objcopy",
            "-I",
            format,
            "-O",
            "binary",
            file,
            binary.toString())
        .succeeded();
    return Files.readAllBytes(binary);
  }
}
