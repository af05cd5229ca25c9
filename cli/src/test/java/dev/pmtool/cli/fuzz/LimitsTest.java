package dev.pmtool.cli.fuzz;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large or slow inputs, which a fuzzer does not reach. */
class LimitsTest {
  private Workspace work;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder).write("pm.yml", "log: {size: 8K, placement: {before: end}}\n");
  }

  @Test
  void aRegionsFileMayHaveAsManyRegionsAsJson() {
    String most =
        "flash_primary: {size: 1M}\n" + repeated(255, i -> "memory" + i + ": {size: 1M}\n");
    work.write("regions.yml", most).pm("solve").succeeded();
    work.write("regions.yml", most + "last: {size: 1M}\n")
        .pm("solve")
        .refused("regions.yml:257:1: error: the file is past the limit of 256 regions");
  }

  @Test
  void aBoardMayReserveAsManyAreasAsARegionsFile() throws IOException {
    String board = Files.readString(FuzzTarget.BOARD.seeds().resolve("two-flashes.dts"));
    String areas =
        repeated(256, i -> "kept%d: area%<d { reg = <%d 16>; };\n".formatted(i, 0xf0000 + 16 * i));
    work.write("board.dts", board.replace("factory:", areas + "factory:"))
        .pm("solve", "--safe", "--dts", "board.dts")
        .refused("board.dts:278:", "more reserved areas than the limit of 256");
  }

  @Test
  void anElfFileIsRefusedByItsSize() throws IOException {
    work.write("a.elf", "\u007fELF").write("partitions.yml", "app: {address: 0, size: 1M}\n");
    try (RandomAccessFile file = new RandomAccessFile(work.path("a.elf").toFile(), "rw")) {
      file.setLength((256 << 20) + 1);
    }
    work.pm("merge-hex", "partitions.yml", "--hex", "app=a.elf", "--out", "out")
        .refused("a.elf: error: the ELF file is larger than the limit of 256 MiB");
  }

  /** The odd base makes the unit one byte, and the shared sizes push each other along by that. */
  @Test
  void theSearchEndsWhereBoundsCreep() {
    String problem =
        """
        \f
        flash_primary: {base_address: 0x100000001, size: 1M, erase_size: 4K}
        external_flash: {size: 1M, erase_size: 4K}
        \f
        mcuboot: {size: 48K, placement: {before: mcuboot_primary}}
        mcuboot_pad: {size: 16K, placement: {before: app}}
        mcuboot_primary: {span: [mcuboot_pad, app]}
        mcuboot_secondary: {share_size: mcuboot_primary, region: external_flash}
        tiny: {size: 2, placement: {before: app}}
        provision: {share_size: app, placement: {after: start}}
        log: {size: 48K, placement: {after: start}}
        s0: {share_size: tiny, placement: {before: app}}
        tfm_secure: {span: [tiny, log]}
        """;
    assertThat(SafeSolves.solve(work, problem).err()).contains("the search reached its limit");
  }

  private static String repeated(int times, IntFunction<String> line) {
    return IntStream.range(0, times).mapToObj(line).collect(joining());
  }
}
