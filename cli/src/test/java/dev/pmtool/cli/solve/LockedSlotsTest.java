package dev.pmtool.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Behind b0, MCUboot write-protects all flash from {@code s0} up to its primary slot. */
class LockedSlotsTest {
  private static final String BOOT =
      """
      b0: {size: 32K, placement: {after: start}}
      mcuboot: {size: 40K, placement: {after: b0}}
      s0: {span: [mcuboot]}
      s1: {size: 40K, placement: {after: s0, align: {start: 32K}}}
      mcuboot_pad: {size: 512, placement: {before: app, align: {start: %s}}}
      mcuboot_primary: {span: [mcuboot_pad, app]}
      """;
  private static final String LOG = "log: {size: 8K, placement: {after: s1}}\n";

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private Workspace.Result solve(String rules, String options) {
    return work.write("pm.yml", rules).pm(("solve --soc nrf9160 " + options).split(" ", -1));
  }

  @Test
  void storageBetweenThemIsAFault() {
    assertThat(solve(BOOT.formatted("32K") + LOG, "--quiet").succeeded().err())
        .contains("warning: `log` (0x22000..0x24000) cannot be written", "0x8000..0x28000");

    work.pm("check", "build/partitions.yml", "--protect-block", "32K").refused("error: `log`");
  }

  @Test
  void soIsAPrimarySlotThatStartsInsideABlock() {
    solve(BOOT.formatted("4K"), "--strict")
        .refused("`mcuboot_primary` (0x22000..0x100000) cannot be written", "0x8000..0x28000");
  }

  @Test
  void aSafeSolveLeavesThatFlashUnused() {
    solve(BOOT.formatted("4K") + LOG, "--safe --strict").succeeded();

    assertThat(work.read("build/pm.config"))
        .contains("PM_MCUBOOT_PRIMARY_ADDRESS=0x28000", "PM_LOG_ADDRESS=0xfe000");
  }

  @Test
  void norDoesALaterReleaseTakeIt() {
    solve(BOOT.formatted("32K"), "--safe").succeeded();
    work.pm("freeze", "build/partitions.yml", "-o", "shipped.yml").succeeded();

    solve(BOOT.formatted("32K") + LOG, "--safe --static shipped.yml")
        .refused("`mcuboot` write-protects whole blocks of 32 KiB from `s0` up to");
  }
}
