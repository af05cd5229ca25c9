package dev.pmtool.cli.sifli;

import static dev.pmtool.cli.sifli.YamlTables.APP;
import static dev.pmtool.cli.sifli.YamlTables.data;
import static dev.pmtool.cli.sifli.YamlTables.onNor;
import static dev.pmtool.cli.sifli.YamlTables.overlay;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A version 3 table in the commands that take any layout. */
class YamlLayoutTest {
  private static final String TABLE =
      onNor(
          APP + ", exec: {region: psram}",
          "name: update, type: app, subtype: dfu, region: mpi2, offset: 3M, size: 1M,"
              + " exec: {region: psram}",
          data("disk", "filesystem", "8M"));

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = new Workspace(directory).write("ptab.yaml", TABLE);
  }

  private Workspace.Result diffWith(String... changes) {
    work.write("changes.yaml", overlay(changes));
    return work.pm("diff", "ptab.yaml", "ptab.yaml", "--overlay", "changes.yaml");
  }

  @Test
  void isKnownByItsContentAndShowsWhatItImplies() {
    work.write("table.txt", "# A board.\n" + TABLE);

    assertThat(work.pm("report", "table.txt", "--format", "markdown").succeeded().out())
        .contains("16 MiB at 0x12000000..0x13000000")
        .containsPattern("bootloader.*0x12010000.*0x12020000")
        .containsPattern("reserved.*0x60000000.*0x60100000.*watch.exec")
        .containsPattern("psram_data.*0x60100000.*0x60400000");
  }

  @Test
  void aPartitionNamedLikeItsRegionIsNotFree() {
    String map = work.pm("report", "ptab.yaml").succeeded().out();

    assertThat(map.substring(map.indexOf("lpsys_ram:")))
        .contains("24 KiB assigned")
        .doesNotContain("24 KiB free");
  }

  @Test
  void checkAcceptsSharedRamAndCountsFaults() {
    work.pm("check", "ptab.yaml", "--erase-size", "4K", "--strict").succeeded();

    work.write("ptab.yaml", onNor(APP, data("log", "raw", "2M"), data("Bad", "raw", "9M")));
    assertThat(work.pm("check", "ptab.yaml").refused("`log` overlaps `watch`", "`Bad`").out())
        .contains("2 faults found");
  }

  @Test
  void aPartitionPastItsMemoryIsOnlyAWarning() {
    work.write("ptab.yaml", onNor(APP, data("log", "raw", "16M")));

    assertThat(work.pm("check", "ptab.yaml").succeeded().err()).contains("`log` ends");
  }

  @Test
  void anOverlayChangesOnlyTheNewTable() {
    diffWith("name: disk, offset: 9M").refused("`disk` moved from 0x12800000 to 0x12900000");
    diffWith("name: bootloader, offset: 1M").refused("`bootloader` moved");
    assertThat(diffWith("name: psram_data, offset: 2M, size: 1M").succeeded().err()).isEmpty();
  }

  @Test
  void aChangeInWhereAProgramRunsIsAWarning() {
    assertThat(diffWith("name: update, exec: {region: hpsys_ram}").succeeded().err())
        .contains("`update.exec` moved from 0x60000000", "0x20000000");
    assertThat(diffWith("name: update, exec: null").succeeded().err()).contains("`update.exec`");

    work.write("in_place.yaml", onNor(APP))
        .write("copied.yaml", onNor(APP + ", exec: {region: psram}"));
    assertThat(work.pm("diff", "in_place.yaml", "copied.yaml").succeeded().err())
        .contains("`watch.exec`");
  }

  @Test
  void aPartitionNamedAfterItsRegionStillHoldsData() {
    work.write("ptab.yaml", onNor(APP, data("mpi2", "raw", "8M")));

    diffWith("name: mpi2, offset: 9M").refused("`mpi2` moved");
  }

  @Test
  void aBrokenTableIsStillKnownAsOne() {
    work.write("ptab.yaml", TABLE + "- {name: [}\n");

    diffWith("name: disk").refused("ptab.yaml:7:");
  }

  @Test
  void anOverlayForAnotherFormatIsRefused() {
    work.write("ptab.json", Tables.BOARD).write("changes.yaml", overlay("name: disk"));

    work.pm("diff", "ptab.yaml", "ptab.json", "--overlay", "changes.yaml")
        .refused("changes.yaml", "`ptab.json` is none");
  }

  @Test
  void keepsItsMeaningAsJson() {
    work.pm("convert", "ptab.yaml", "--to", "json", "-o", "shipped.json").succeeded();
    work.write("changes.yaml", overlay("name: psram_data, offset: 2M, size: 1M"));

    work.pm("check", "shipped.json", "--erase-size", "4K", "--strict").succeeded();
    work.pm("diff", "shipped.json", "ptab.yaml", "--overlay", "changes.yaml", "--strict")
        .succeeded();
  }

  @Test
  void becomesAPtabJsonWithAWarningOfWhatIsLost() {
    assertThat(
            work.pm("convert", "ptab.yaml", "--to", "sifli", "-o", "ptab.json").succeeded().err())
        .contains("ptab.json cannot hold", "`exec`");

    work.pm("sifli", "header", "ptab.json", "-o", "ptab.h").succeeded();
    assertThat(Tables.macros(work.read("ptab.h")))
        .containsEntry("FS_REGION_START_ADDR", "0x12800000");
  }
}
