package dev.pmtool.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.layout.FakeBuild;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zephyr's settings on NVS do not start in sectors of 64 KiB or more. */
class NvsTest {
  private static final String STORAGE = "storage_partition: {size: 8K, placement: {before: end}}\n";
  private static final String NVS = " --config prj.conf";

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    work = new Workspace(folder).write("prj.conf", "CONFIG_SETTINGS_NVS=y\n");
    work.write("regions.yml", "flash_primary: {size: 512K}\n").write("pm.yml", STORAGE);
  }

  private Workspace.Result solve(String sectors, String options) {
    return work.pm(("solve --erase-size " + sectors + " " + options).split(" ", -1));
  }

  @Test
  void withTheDriverUnknownASafeSolveOnlySaysSo() {
    Workspace.Result result = solve("64K", "--safe --strict").succeeded();

    assertThat(result.out() + result.err()).contains("has sectors of 64 KiB, but NVS needs");
    work.pm("check", "build/partitions.yml", "--strict").succeeded();
    work.pm("check", "build/partitions.yml", "--config", "prj.conf")
        .refused("`storage_partition` (0x60000..0x80000) has sectors of 64 KiB", "SETTINGS_ZMS");
  }

  @Test
  void sectorsOf32KibWillDo() {
    Workspace.Result result = solve("32K", "--safe --strict" + NVS).succeeded();

    assertThat(result.out() + result.err()).doesNotContain("NVS");
  }

  @Test
  void aSafeSolveGivesUpRoomForSmallSectors() {
    String sectors = "2x128K,2x32K,3x64K";
    solve(sectors, "--safe").succeeded();
    assertThat(work.read("build/pm.config")).contains("PM_STORAGE_PARTITION_ADDRESS=0x60000");

    solve(sectors, "--safe --strict" + NVS).succeeded();
    assertThat(work.read("build/pm.config")).contains("PM_STORAGE_PARTITION_ADDRESS=0x40000");
  }

  @Test
  void whereThereAreNoneItNamesAnotherDriver() {
    solve("128K", "--safe" + NVS)
        .refused("`storage_partition` holds NVS", "with `CONFIG_SETTINGS_ZMS=y` in place of NVS");
  }

  @Test
  void theDefaultStorageIsFreeOfItIfTheSettingsHaveTheirOwn() {
    work.write("pm.yml", STORAGE + "settings_storage: {size: 8K, placement: {after: app}}\n");

    solve("2x128K,2x32K,3x64K", "--safe --strict" + NVS).succeeded();
    assertThat(work.read("build/pm.config"))
        .contains("PM_SETTINGS_STORAGE_ADDRESS=0x40000", "PM_STORAGE_PARTITION_SIZE=0x20000");
  }

  @Test
  void jsonKeepsTheFact() {
    solve("64K", "--safe").succeeded();
    work.pm("convert build/partitions.yml --to json -o pm.json --config prj.conf".split(" ", -1))
        .succeeded();

    work.pm("check", "pm.json").refused("NVS needs");
  }

  @Test
  void aBuildFolderGivesItFromTheApplication() {
    String tree =
        FakeBuild.tree(
            "code_partition",
            """
            code_partition: partition@0 { reg = <0x0 0x10000>; };
            storage_partition: partition@10000 { reg = <0x10000 0x20000>; };
            """);
    FakeBuild build = new FakeBuild(work, "build");
    String[] check = {"check", "build", "--erase-size", "3x64K,16K"};

    build.image("app", tree, "CONFIG_SETTINGS_ZMS=y");
    work.pm(check).succeeded();

    build.image("app", tree, "CONFIG_SETTINGS_NVS=y");
    work.pm(check).refused("NVS needs");
  }
}
