package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckSizesCommandTest {
  @TempDir Path folder;

  private Workspace.Result check(int size, String arguments) {
    return new Workspace(folder)
        .write(
            "t.csv",
            "tee, app, tee_1, , 1000\nsmall, app, ota_0, , 2000\nlarge, app, ota_1, , 3000\n")
        .write("x.bin", new byte[size])
        .pm(("esp check-sizes " + arguments + " x.bin").split(" ", -1));
  }

  @Test
  void aBootloaderMayFillItsRoomExactly() {
    assertThat(check(0x1000, "-o 0x3000 bootloader 0x2000").succeeded().out())
        .contains("leaves 0 bytes or 0% free");
    check(0x1001, "-o 0x3000 bootloader 0x2000")
        .refused("0x1001 bytes", "room for 0x1000 bytes", "table at 0x3000");
    check(1, "bootloader 0x9000").refused("room for 0 bytes");
  }

  @Test
  void reportsTheSmallestAppPartitionButNoTee() {
    assertThat(check(1900, "partition --type app t.csv"))
        .isEqualTo(
            new Workspace.Result(
                0,
                "x.bin is 0x76c bytes (1.8 KiB); the smallest app partition, `small`, is 0x7d0 bytes (1.9 KiB), which leaves 100 bytes (0x64) or 5% free\n",
                ""));
    check(1900, "partition --type app --subtype tee_1 t.csv").refused("`tee`");
  }

  @Test
  void warnsBelowFivePercent() {
    assertThat(check(1901, "partition --type 0 t.csv").succeeded().err())
        .contains("warning: `small` is nearly full");
  }

  @Test
  void warnsIfItFitsOnlySome() {
    assertThat(check(2001, "partition --type app t.csv").succeeded().err())
        .contains("warning", "`small` has size 0x7d0, and lacks 1 byte")
        .doesNotContain("large");
  }

  @Test
  void refusesIfItFitsNoneUnlessAllowed() {
    check(3002, "partition --type app t.csv")
        .refused("`small`", "`large` has size 0xbb8, and lacks 2 bytes");
    assertThat(check(3002, "--allow_failures partition --type app t.csv").succeeded().err())
        .contains("warning");
  }

  @Test
  void aMissingPartitionWarnsButAMisspeltOneIsRefused() {
    assertThat(check(1, "partition --type data --subtype fat t.csv").succeeded().err())
        .contains("warning", "no data/fat partition");
    check(1, "partition --type data --subtype fta t.csv").refused("did you mean `fat`?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"partition t.csv", "bootloader t.csv", "bootloader --type app 0", "app 0"})
  void wrongUsage(String arguments) {
    assertThat(check(1, arguments).status()).isEqualTo(2);
  }
}
