package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.formats.json.JsonNode;
import dev.pmtool.formats.json.JsonReader;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutCommandsTest {
  private static final String SHIPPED =
      """
      mcuboot: {address: 0x0, size: 0x8000}
      mcuboot_pad: {address: 0x8000, size: 0x200}
      app: {address: 0x8200, size: 0x2fe00}
      mcuboot_primary: {address: 0x8000, size: 0x30000, span: [mcuboot_pad, app]}
      mcuboot_secondary: {address: 0x38000, size: 0x30000}
      settings_storage: {address: 0x7e000, size: 0x2000}
      """;
  private static final String MOVED = SHIPPED.replace("0x7e000", "0x7c000");

  private Workspace work;

  @BeforeEach
  void writeShippedLayout(@TempDir Path directory) {
    work = new Workspace(directory).write("old.yml", SHIPPED);
  }

  private static JsonNode json(Workspace.Result result) {
    return JsonReader.read(SourceFile.of("out", result.out()), Severity.ERROR, new Log());
  }

  @Test
  void diffListsChangesAndSaysWhatTheyDo() {
    work.write("new.yml", MOVED + "logs: {address: 0x70000, size: 0x1000}\n");

    Workspace.Result result =
        work.pm("diff", "old.yml", "new.yml", "--soc", "nrf52833")
            .refused(
                "new.yml:6:1: error: `settings_storage` moved from 0x7e000 to 0x7c000",
                "data is lost");

    assertThat(result.out())
        .isEqualTo(
            """
            region         partition         change  old               new               verdict
            flash_primary  logs              added   -                 0x70000..0x71000  in free space
            flash_primary  settings_storage  moved   0x7e000..0x80000  0x7c000..0x7e000  BREAKING

            Shipped devices cannot take this layout: 5 unchanged, 2 changed, 1 breaking.
            """);
  }

  @Test
  void diffPrintsJsonEvenWhenItFails() {
    JsonNode json =
        json(
            work.write("new.yml", MOVED)
                .pm("diff", "old.yml", "new.yml", "--format", "json")
                .refused("moved"));
    JsonNode change = json.required("changes").items().get(0);

    assertThat(json.required("compatible").truth()).isFalse();
    assertThat(change.required("verdict").text()).isEqualTo("breaking");
    assertThat(change.required("new").required("address").integer()).isEqualTo(0x7c000);
  }

  @Test
  void diffTakesARenameOnlyOnTheUsersWord() {
    work.write("new.yml", SHIPPED.replace("settings_storage", "nvs"));

    work.pm("diff", "old.yml", "new.yml").refused("--rename settings_storage=nvs");
    work.pm("diff", "old.yml", "new.yml", "--rename", "settings_storage=nvs").succeeded();
    work.pm("diff", "old.yml", "new.yml", "--rename", "setings_storage=nvs")
        .refused("did you mean `settings_storage`");
  }

  @Test
  void diffRefusesAnEmptyLayoutAndReportsBothFiles() {
    work.write("empty.overlay", "&uart0 { status = \"okay\"; };\n");

    work.pm("diff", "absent.yml", "empty.overlay").refused("absent.yml", "nothing to compare");
  }

  @Test
  void diffSeesTheOtpAreaOfAnOverlay() {
    work.write("old.yml", SHIPPED + "provision: {address: 0xff8100, size: 0x80, region: otp}\n");
    String overlay =
        work.pm("convert", "old.yml", "--to", "dts", "--soc", "nrf5340").succeeded().out();
    work.write("same.overlay", overlay)
        .write("moved.overlay", overlay.replace("<0x100 ", "<0x180 "));

    work.pm("diff", "old.yml", "same.overlay", "--soc", "nrf5340", "--strict").succeeded();
    work.pm("diff", "old.yml", "moved.overlay").refused("`provision`", "written once");
    assertThat(work.pm("convert", "same.overlay", "--to", "json").succeeded().err())
        .contains("left out", "`bl_storage`");
  }

  @Test
  void diffComparesEspTypesWhateverTheirSpelling() {
    work.write("table.csv", "nvs,data,nvs,0x9000,24K\n");
    String entry =
        "nvs: {address: 0x9000, size: 0x6000, extra_params: {esp_type: 1, esp_subtype: %s}}";

    work.write("new.yml", entry.formatted("NVS")).pm("diff", "table.csv", "new.yml").succeeded();
    work.write("new.yml", entry.formatted("0x81"))
        .pm("diff", "table.csv", "new.yml")
        .refused("from `data/nvs` to `data/fat`");
  }

  @Test
  void solveWritesNothingThatShippedDevicesCannotTake() {
    String rules = "settings_storage: {size: %s, placement: {before: end}}\n";
    work.write("pm.yml", rules.formatted("0x2000"))
        .pm("solve", "--soc", "nrf52833", "--out", "v1")
        .succeeded();
    String[] guarded = {"solve", "--soc", "nrf52833", "--against", "v1/partitions.yml", "--strict"};

    work.write("pm.yml", rules.formatted("0x4000"))
        .pm(guarded)
        .refused("pm.yml:1:1: error: `settings_storage` moved from 0x7e000 to 0x7c000");
    assertThat(work.path("build")).doesNotExist();
    work.write("pm.yml", rules.formatted("0x2000")).pm(guarded).succeeded();
  }

  @Test
  void checkPrintsTheRoomInEachSlot() {
    Workspace.Result result =
        work.pm("check", "old.yml", "--soc", "nrf52833", "--swap", "move").succeeded();

    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .isEqualTo(
            """
            slot               size               largest image      largest update     swap mode
            mcuboot_primary    0x30000 (192 KiB)  0x2e000 (184 KiB)  0x2e000 (184 KiB)  move
            mcuboot_secondary  0x30000 (192 KiB)  0x2e000 (184 KiB)  0x2e000 (184 KiB)  move

            No faults found.
            """);
  }

  @Test
  void checkTakesPagesByRegionAndPrintsJson() {
    JsonNode json =
        json(
            work.pm(
                    "check",
                    "old.yml",
                    "--soc",
                    "nrf52833",
                    "--erase-size",
                    "flash_primary=16K",
                    "--erase-size",
                    "4K",
                    "--format",
                    "json")
                .refused("`settings_storage` starts at 0x7e000"));

    assertThat(json.required("sound").truth()).isFalse();
    assertThat(json.required("findings").items().get(0).required("code").text())
        .isEqualTo("misaligned");
    work.pm("check", "old.yml", "--erase-size", "flash_primry=4K").refused("did you mean");
    assertThat(work.pm("check", "old.yml", "--erase-size", "0").status()).isEqualTo(2);
  }

  @Test
  void regionsComeFromBesideTheFileOrFromTheChip() {
    work.write("regions.yml", "flash_primary: {size: 0x7f000}\n")
        .write(
            "app.overlay", "&flash0 { partitions { big: partition@0 { reg = <0 0x81000>; }; }; };");

    work.pm("check", "old.yml").refused("`settings_storage`", "leaves region");
    work.pm("check", "app.overlay").succeeded();
    work.pm("check", "app.overlay", "--soc", "nrf52833").refused("`big`", "leaves region `flash0`");
  }

  @Test
  void checkAddsTheVendorsOwnRules() {
    work.write("table.csv", "nvs,data,nvs,0x9000,4K\n")
        .write(
            "ptab.json",
            """
            [{"mem": "flash2", "base": "0x12000000", "regions": [
              {"offset": "0x0", "max_size": "0x2000", "tags": ["A"]},
              {"offset": "0x1000", "max_size": "0x2000", "tags": ["B"]}]}]
            """);

    work.pm("check", "table.csv").refused("NVS");
    assertThat(work.pm("check", "ptab.json").succeeded().err())
        .contains("warning: `b`", "overlaps `a`");
  }

  @Test
  void convertNamesTheFlagThatItNeedsAndWritesNothing() {
    work.pm("convert", "old.yml", "--to", "esp-csv", "-o", "out.csv").refused("--esp-type");

    assertThat(work.path("out.csv")).doesNotExist();
    assertThat(work.pm("convert", "old.yml", "--to", "json", "--image", "app").status())
        .isEqualTo(2);
  }
}
