package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.YamlTables.APP;
import static dev.pmtool.cli.sifli.YamlTables.CHIP_52;
import static dev.pmtool.cli.sifli.YamlTables.NAND;
import static dev.pmtool.cli.sifli.YamlTables.NOR;
import static dev.pmtool.cli.sifli.YamlTables.app;
import static dev.pmtool.cli.sifli.YamlTables.data;
import static dev.pmtool.cli.sifli.YamlTables.onNor;
import static dev.pmtool.cli.sifli.YamlTables.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The binary flash table and the flash scripts of a version 3 table. */
class YamlImagesTest {
  private static final int NONE = 0xFFFFFFFF;
  private static final int BLOCKS_OF_512_AND_AUTO = 0x0002_0200;

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory).write("x.bin", new byte[9]).write("x.hex", ":00000001FF\n");
  }

  private Workspace.Result ftab(String table, String options) {
    work.write("ptab.yaml", table);
    return work.pm(("sifli ftab ptab.yaml -o ftab.bin " + options).strip().split(" "));
  }

  private Workspace.Result script(String table, String options) {
    work.write("ptab.yaml", table);
    return work.pm(("sifli flash-script ptab.yaml --tool jlink -o go " + options).split(" "));
  }

  private int[] words(int at, int count) throws IOException {
    int[] words = new int[count];
    ByteBuffer.wrap(Files.readAllBytes(work.path("ftab.bin")), at, 4 * count)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(words);
    return words;
  }

  private int[] entry(int slot) throws IOException {
    return words(4 + 16 * slot, 4);
  }

  private int[] image(int slot) throws IOException {
    return words(0x1000 + 512 * (slot - 2), 2);
  }

  @Test
  void theFlashTableHoldsSizesOfPartitionsAndBusAddresses() throws IOException {
    String table =
        onNor(
            APP + ", exec: {region: psram}", data("trim", "calibration", "32K").replace("64", "4"));

    ftab(table, "--image main=x.bin").succeeded();

    assertThat(work.path("ftab.bin")).hasSize(0x2C10);
    assertThat(words(0, 1)).containsExactly(0x53454346);
    assertThat(entry(0)).containsExactly(0x12000000, 0x8000, 0, 0);
    assertThat(entry(1)).containsExactly(0x12008000, 0x1000, 0, 0);
    assertThat(entry(3)).containsExactly(0x12010000, 0x20000, 0x20020000, 0).isEqualTo(entry(7));
    assertThat(entry(4)).containsExactly(0x12200000, 0x100000, 0x60000000, 0).isEqualTo(entry(8));
    assertThat(image(3)).containsExactly(0x10000, BLOCKS_OF_512_AND_AUTO);
    assertThat(image(4)).containsExactly(0x100000, BLOCKS_OF_512_AND_AUTO).isEqualTo(image(8));
    assertThat(image(7)).containsExactly(NONE, 0);
    assertThat(words(0x2C00, 4)).containsExactly(NONE, 0x12001200, 0x12001400, NONE);
  }

  @Test
  void dfuAndExtrasDependOnTheirImages() throws IOException {
    String table =
        table(
            "SF32LB580VNN36",
            NOR,
            app("update", "dfu", "0"),
            app("fonts", "ex", "1M"),
            app("dsp", "audio", "2M") + ", core: acpu, exec: {region: lpsys_ram, offset: 16}");

    ftab(table, "").succeeded();
    assertThat(entry(2)).containsOnly(0);
    assertThat(entry(11)).containsExactly(0x12200000, 0x10000, 0x203FC010, 0);
    assertThat(image(11)).containsExactly(NONE, 0);
    assertThat(image(4)).startsWith(0x200000);

    ftab(table, "--image update=x.bin --image dsp=x.bin").succeeded();
    assertThat(entry(2)).containsExactly(0x12000000, 0x10000, 0x12000000, 0);
    assertThat(image(11)).containsExactly(0x10000, BLOCKS_OF_512_AND_AUTO);
    assertThat(words(0x2C00, 1)).containsExactly(0x1C001000);
  }

  @Test
  void extrasTakeSlots11To13InTheOrderOfTheTable() throws IOException {
    String table = onNor(APP, app("c", "x", "5M"), app("a", "x", "3M"), app("b", "x", "4M"));

    assertThat(ftab(table, "--image a=x.bin").succeeded().err()).isEmpty();

    assertThat(entry(11)).containsExactly(0x12500000, 0x10000, 0x12500000, 0);
    assertThat(entry(12)).containsExactly(0x12300000, 0x10000, 0x12300000, 0);
    assertThat(entry(13)).containsExactly(0x12400000, 0x10000, 0x12400000, 0);
    assertThat(image(12)).containsExactly(0x10000, BLOCKS_OF_512_AND_AUTO);
    assertThat(image(11)).containsExactly(NONE, 0).isEqualTo(image(13));
  }

  @Test
  void anotherCoresAppIsTheMainOneIfTheHcpuHasNone() throws IOException {
    ftab(onNor(APP + ", core: LCPU"), "").succeeded();

    assertThat(entry(4)).startsWith(0x12200000, 0x100000);
    assertThat(entry(11)).containsOnly(0);
  }

  @Test
  void warnsOfAPartitionTooSmallForTheFlashTable() {
    String own = "name: flash_table, type: ftab, region: mpi2, offset: 0, size: ";

    assertThat(ftab(onNor(APP, own + "0x2c0f"), "").succeeded().err()).contains("ftab.bin takes");
    assertThat(ftab(onNor(APP, own + "0x2c10"), "").succeeded().err()).isEmpty();
  }

  @Test
  void refusesAFlashTableWhosePointersWouldWrapAround() {
    String own = "name: flash_table, type: ftab, region: mpi2, offset: 0xedfff000, size: 0x800";

    ftab(onNor(APP, own), "").refused("`flash_table` reaches addresses of more than 32 bits");
  }

  @Test
  void refusesAFlashTableThatWouldNotBoot() {
    ftab(table(CHIP_52, NAND, APP), "").refused("`watch` lies on NAND and has no `exec`");
    ftab(
            onNor(
                app("a", "x", "1M"), app("b", "x", "2M"), app("c", "x", "3M"), app("d", "x", "4M")),
            "")
        .refused("no slot left for `d`");
    ftab(onNor(APP), "--image lcpu=x.hex").refused("no partition stores the image `lcpu`");
    work.pm("sifli", "ftab", "ptab.yaml", "-o", "ftab.c").refused("ftab.bin");
    assertThat(work.path("ftab.bin")).doesNotExist();
  }

  @Test
  void aProgramIsFollowedByTheResourcesOfItsCore() {
    String table =
        onNor(
            APP,
            app("icons", "ex", "4M"),
            app("fonts", "ex", "3M"),
            app("tones", "ex", "5M") + ", core: LCPU",
            app("unused", "ex", "6M"),
            data("disk", "littlefs", "7M"));
    for (String part : new String[] {"", ".app", ".fonts", ".icons", ".tones"}) {
      work.write("build/main" + part + ".bin", new byte[1]);
    }
    work.write("build/main.unused.bin", "").write("build/objects/a.o", "");

    script(table, "--image fs_root=x.bin --image main=build --image lcpu=x.hex").succeeded();

    assertThat(work.read("go"))
        .contains(
            """
            r
            loadbin x.bin 0x12700000
            loadbin build/main.app.bin 0x12200000
            loadbin build/main.icons.bin 0x12400000
            loadbin build/main.fonts.bin 0x12300000
            loadfile x.hex
            exit
            """);
  }

  @Test
  void refusesAnImageWithoutOnePlaceThatHoldsIt() {
    String table =
        onNor(APP, data("dfu", "flashdb_kv", "3M"), data("a", "fat", "4M"), data("b", "fat", "5M"));
    work.write("dir/big.bin", new byte[0x10001]);

    script(
            table,
            "--image dfu=x.bin --image fs_root=x.bin --image a=dir/big.bin --image b=dir"
                + " --image main=dir --image ftab=none.bin")
        .refused(
            "no partition stores the image `dfu`",
            "`fs_root` could be meant for any of `a` and `b`",
            "`a` takes 0x10001",
            "holds 0x10000",
            "`b`, `dir`, is not a file",
            "neither `main.app.bin` nor `main.bin`",
            "none.bin");
  }
}
