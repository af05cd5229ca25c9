package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code pm check} on ESP-IDF tables. A space stands between the rows of these. */
class TableCheckTest {
  private static final String NVS = "nvs,data,nvs,,20K ";
  private static final String OTA = "sel,data,ota,,8K ";

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private Workspace.Result check(String rows, String flags) {
    work.write("t.csv", rows.replace(' ', '\n'));
    return work.pm(("check t.csv " + flags).strip().split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,app,factory,,1M",
        "a,app,test,,1M t,app,tee_0,,64K u,app,tee_0,,64K",
        OTA + "a,app,factory,,1M",
        OTA + "b,app,ota_1,,1M a,app,ota_0,,1M"
      })
  void passesASoundTable(String rows) {
    assertThat(check(NVS + rows, "--strict").succeeded().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,app,tee_0,,1M | no app that the bootloader starts",
        "a,app,factory,,1M b,app,0,,1M | `a` and `b` both have the subtype `factory`",
        OTA + "a,app,ota_0,,1M b,app,ota_2,,1M c,app,ota_4,,1M | there is no `ota_1`",
        "a,app,ota_0,,1M b,app,ota_1,,1M | no OTA data partition",
        "a,app,factory,,1M b,app,ota_0,,1M | no OTA data partition"
      })
  void refusesWhatOnlyACustomBootloaderCouldStart(String rows, String message) {
    check(NVS + rows, "").refused("error: ", message);
    assertThat(check(NVS + rows, "--custom-bootloader").succeeded().err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        NVS + "a,app,ota_0,,1M | `a` is the only OTA slot",
        "a,app,factory,,1M | no data/nvs partition is named `nvs`",
        "NVS,data,nvs,,20K a,app,factory,,1M | rename `NVS`",
        "nvs,data,nvs,,20K,encrypted a,app,factory,,1M | `nvs` has the flag `encrypted`",
        NVS + "cal,data,phy,,100 a,app,factory,,1M | `cal` has size 0x64"
      })
  void warnsOfWhatMayFailOnTheDevice(String rows, String message) {
    assertThat(check(rows, "").succeeded().err()).contains("warning: ", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        NVS + OTA + "a,app,ota_0,0x20000,1M b,app,ota_1,,1M | uploads the sketch to 0x10000",
        "nvs,data,nvs,,24K a,app,factory,,1M | each Arduino upload damages `nvs`",
        "nvs,data,nvs,,16K " + OTA + "a,app,factory,,1M | `sel` starts at 0xd000"
      })
  void knowsWhereArduinoUploads(String rows, String message) {
    check(rows, "--strict").succeeded();
    assertThat(check(rows, "--arduino").succeeded().err())
        .containsOnlyOnce("warning")
        .contains(message);

    work.write("Blink.ino", "");
    assertThat(check(rows, "").succeeded().err()).contains(message);
  }

  @Test
  void anEmptyTableBootsNothing() {
    check("#Name,Type", "").refused("no app that the bootloader starts");
  }

  @Test
  void theSmallestOtaSlotBoundsEveryUpdate() {
    String rows = NVS + OTA + "f,app,factory,,64K a,app,ota_0,,2M b,app,ota_1,,1M";

    assertThat(check(rows, "--format json").succeeded().out().replaceAll("\\s", ""))
        .contains(
            "\"largest_image\":65536,\"largest_update\":0",
            "\"largest_image\":2097152,\"largest_update\":1048576");
  }

  @Test
  void refusesARowPastTheEndOfTheFlash() {
    check(NVS + "a,app,factory,,1M", "--flash-size 1MB").refused("`a`", "0x110000");
    check(NVS + "a,app,factory,,960K", "--flash-size 1MB").succeeded();
  }

  @Test
  void takesTheTablesOffsetFromItsOwnRow() {
    work.write("t.csv", "low,data,fat,,8K\ntable,partition_table,primary,,\n");
    work.pm("convert", "t.csv", "--to", "json", "-o", "t.json").succeeded();
    work.write("t.json", work.read("t.json").replace("32768", "65536"));

    work.pm("check", "t.json").refused("nothing free below 0x11000");
  }
}
