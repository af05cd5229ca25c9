package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.Tables.BOOTLOADER;
import static dev.pmtool.cli.sifli.Tables.flash;
import static dev.pmtool.cli.sifli.Tables.memory;
import static dev.pmtool.cli.sifli.Tables.region;
import static dev.pmtool.cli.sifli.Tables.version2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FtabCommandTest {
  private static final String STAND_IN_DFU_H =
      """
      #define SEC_CONFIG_MAGIC 1
      #define DFU_FLAG_AUTO 2
      #define DFU_FLASH_IMG_IDX(id) ((id) - DFU_FLASH_IMG_LCPU)
      enum { DFU_FLASH_IMG_LCPU = 2, DFU_FLASH_IMG_BL, DFU_FLASH_IMG_HCPU, DFU_FLASH_IMG_BOOT,
        DFU_FLASH_IMG_LCPU2, DFU_FLASH_IMG_BCPU2, DFU_FLASH_IMG_HCPU2, DFU_FLASH_IMG_BOOT2,
        DFU_FLASH_HCPU_EXT2 = 11, DFU_FLASH_LCPU_EXT1, DFU_FLASH_LCPU_EXT2, DFU_FLASH_RESERVED,
        DFU_FLASH_SINGLE };
      enum { CORE_LCPU, CORE_BL, CORE_HCPU, CORE_BOOT };
      struct image_header_enc { unsigned length, blksize, flags; };
      struct sec_configuration {
        unsigned magic;
        struct { unsigned base, size, xip_base, flags; } ftab[16];
        struct image_header_enc imgs[14], *running_imgs[4];
      };
      """;
  private static final String STAND_IN_BOARD_H =
      """
      #include "ptab.h"
      enum { FLASH_CAL_TABLE_START_ADDR, FLASH_CAL_TABLE_SIZE, FLASH_BOOT_PATCH_START_ADDR,
        FLASH_BOOT_PATCH_SIZE, BOOTLOADER_PATCH_CODE_ADDR };
      """;

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory);
    work.write("x.bin", new byte[0x123])
        .write("dsp/a.bin", new byte[5])
        .write("dsp/b.bin", new byte[7]);
  }

  private Workspace.Result ftab(String table, String options) {
    return work.write("ptab.json", table)
        .pm(("sifli ftab ptab.json -o ftab.c " + options).split(" "));
  }

  private static String program(int offset, String name, String addresses) {
    return region(
        offset,
        0x1000,
        "'tags': [], 'img': '%1$s', 'ftab': {'name': '%1$s', 'address': [%2$s]}"
            .formatted(name, addresses));
  }

  @Test
  void compilesToTheRightTable() {
    Tools.assumeInstalled("gcc");
    ftab(Tables.BOARD, "--image main=x.bin --image dsp=dsp").succeeded();
    work.pm("sifli", "header", "ptab.json", "-o", "ptab.h").succeeded();
    work.write("rtconfig.h", "#define RT_USED\n")
        .write("board.h", STAND_IN_BOARD_H)
        .write("dfu.h", STAND_IN_DFU_H);
    work.write(
        "print.c",
        """
        #include "ftab.c"
        #include <stdio.h>
        int main(void) {
          for (int i = 2; i < 16; i++)
            if (sec_config.ftab[i].base >> 8)
              printf("%d: %x %x %x %x\\n", i, sec_config.ftab[i].base, sec_config.ftab[i].size,
                sec_config.ftab[i].xip_base, sec_config.imgs[DFU_FLASH_IMG_IDX(i)].length);
          printf("%zx\\n", (size_t)sec_config.running_imgs[CORE_HCPU]);
        }
        """);

    Tools.run(work.path(""), "gcc", "-Wall", "-Wextra", "-Werror", "-I.", "print.c", "-o", "print")
        .succeeded();
    assertThat(Tools.run(work.path(""), work.path("print").toString()).out())
        .isEqualTo(
            """
            3: 12010000 8000 12010000 10000
            4: 12020000 70000 60001000 123
            7: 12010000 8000 12010000 ffffffff
            8: 12080000 70000 60001000 123
            11: 120e0000 1000 120e0000 7
            1200011c
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "flash1, 0x10000000, 0x10000000, 0x10010000",
    "flash2, 0x12000000, 0x12000000, 0x12010000",
    "flash2, 0x62000000, 0x62000000, 0x62080000",
    "sd1,    0x62000000, 0x62001000, 0x62011000"
  })
  void a52BootsFromItsLastBootMemory(String name, String base, String table, String bootloader) {
    ftab(
            version2(
                memory("flash1", "0x1000"), memory(name, base), memory("hpsys_ram", "0x20000000")),
            "--device SF32LB52X")
        .succeeded();

    assertThat(work.read("ftab.c"))
        .contains("#define FLASH_TABLE_START_ADDR (" + table + ")")
        .contains(
            ".ftab[3] = {.base = " + bootloader + ", .size = 0x00010000, .xip_base = 0x20020000,");
  }

  @Test
  void onlyA55GoesWithoutABootloader() {
    ftab("[]", "--device SF32LB56X").refused("no program `bootloader`");
    ftab("[]", "--device SF32LB55X").succeeded();

    assertThat(work.read("ftab.c"))
        .doesNotContain(".ftab[3]")
        .contains("_HCPU)] = {.length = 0x00200000");
  }

  @Test
  void writesDfuAndExtrasOnlyWithTheirImages() {
    String table = flash(BOOTLOADER, program(0, "dfu", "'base', 'xip'"), program(4096, "idle", ""));

    assertThat(ftab(table, "").succeeded().err())
        .contains("`idle` has no image, so it is left out");
    assertThat(work.read("ftab.c")).doesNotContain(".ftab[2]");
    ftab(table, "--image dfu=x.bin").succeeded();
    assertThat(work.read("ftab.c"))
        .contains(".ftab[2] = {.base = 0x12000000", "IMG_LCPU)] = {.length = 0x00000123");
    ftab(table, "--image idle=x.bin").refused("`idle` has no `base`", "`idle` has no `xip`");
  }

  @Test
  void refusesProgramsThatTheTableCannotDescribe() {
    String both = "'base', 'xip'";
    ftab(
            flash(
                BOOTLOADER,
                program(0, "d", both),
                program(0, "c", both),
                program(0, "b", both),
                program(0, "a", both)),
            "--image a=x.bin --image b=x.bin --image c=x.bin --image d=x.bin")
        .refused("no slot left for the program `a`");
    ftab(flash(BOOTLOADER, program(0, "bootloader", "'xip'")), "").refused("two `xip` addresses");
    ftab(flash(BOOTLOADER).replace("0x12000000", "0xffff0000"), "")
        .refused("`bootloader`, 0x100000000, needs more than 32 bits");
    ftab(
            version2(
                memory(
                    "m",
                    "0",
                    region(0, 16, "'name': 'main', 'type': ['app_img']"),
                    region(16, 32, "'name': 'main', 'type': ['app_exec']"))),
            "--device SF32LB58X")
        .refused("`main` differ in size: 16 bytes (0x10) and 32 bytes (0x20)");
  }

  @Test
  void refusesImagesThatDoNotSuit() {
    work.write("empty.bin", "").write("big.bin", new byte[0x8001]).write("half/a.bin", "a");

    ftab(
            Tables.BOARD,
            "--image main=no.bin --image ftab=empty.bin --image bootloader=big.bin --image mian=x.bin --image dsp=half")
        .refused(
            "image `main` from `no.bin`: no such file",
            "`ftab`, `empty.bin`, is empty",
            "takes 0x8001 bytes (just over 32 KiB), but its region holds 0x8000 bytes",
            "did you mean `main`?",
            "`dsp_code` needs `b.bin`, which is not in `half`");
    ftab(Tables.BOARD, "--image main=dsp --image dsp=x.bin")
        .refused("`main`, `dsp`, is a directory", "`dsp`, `x.bin`, is a file");
    assertThat(ftab(Tables.BOARD, "--image main=x.bin --image main=x.bin").status()).isEqualTo(2);
    assertThat(work.path("ftab.c")).doesNotExist();
  }
}
