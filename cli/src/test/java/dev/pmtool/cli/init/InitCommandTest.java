package dev.pmtool.cli.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.SwapMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest {
  private static final String STM32F407 =
      "--flash-size 1M --flash-base 0x08000000 --ram-size 128K --erase-size 4x16K,64K,7x128K";

  private Workspace workspace;

  @BeforeEach
  void enterFolder(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private Workspace.Result pm(String line) {
    return workspace.pm(line.split(" ", -1));
  }

  static List<String> devices() {
    return Stream.of(
            Chips.names().stream().map(chip -> "--soc " + chip),
            Stream.of(SwapMode.values()).map(mode -> STM32F407 + " --swap " + mode.keyword()),
            Stream.of(SwapMode.values()).map(mode -> "--soc nrf52840 --swap " + mode.keyword()),
            Stream.of(
                STM32F407,
                STM32F407 + " --no-bootloader",
                "--flash-size 512K",
                "--flash-size 16K --erase-size 1K --no-bootloader",
                "--flash-size 2M --erase-size 128K --write-size 32",
                "--flash-size 2M --erase-size 4K --reserve stage2=0+0x100"))
        .flatMap(flags -> flags)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("devices")
  void theRulesSolveAsTheyStandAndTheNextCommandHasNoWarning(String device) {
    String printed = pm("init project " + device).succeeded().out();
    String next = printed.substring(printed.indexOf("Next: pm ") + "Next: pm ".length()).strip();

    pm("solve project/pm.yml").succeeded();
    pm(next + " --strict").succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "--swap move, mcuboot mcuboot_secondary",
    "--swap single, mcuboot",
    "--swap scratch, mcuboot mcuboot_secondary mcuboot_scratch",
    "--no-bootloader, ''"
  })
  void theFlagsChooseThePartitions(String flag, String expected) {
    pm("init --soc nrf52840 " + flag).succeeded();

    assertThat(
            Stream.of("mcuboot", "mcuboot_secondary", "mcuboot_scratch")
                .filter(name -> workspace.read("pm.yml").contains("\n" + name + ":")))
        .containsExactly(expected.isEmpty() ? new String[0] : expected.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pm.yml", "regions.yml"})
  void overwritesNothing(String file) {
    workspace.write(file, "mine");

    pm("init --soc nrf52840").refused(file);

    assertThat(workspace.path("").toFile().list()).containsExactly(file);
    assertThat(workspace.read(file)).isEqualTo("mine");
  }

  @Test
  void keepsASchemaThatIsThere() {
    workspace.write("pm.schema.json", "{}");

    pm("init --soc nrf52840").succeeded();

    assertThat(workspace.read("pm.schema.json")).isEqualTo("{}");
    assertThat(workspace.read("pm.yml")).contains("$schema=pm.schema.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--flash-size 32K", "--flash-size 512K --erase-size 128K"})
  void writesNothingForAFlashThatIsTooSmall(String device) {
    pm("init " + device).refused("does not suit this device", "--no-bootloader");

    assertThat(workspace.path("")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "init",
        "init --soc nrf52840 --flash-size 1M",
        "init --soc nrf52840 --ram-size 1M",
        "init --soc nrf52840 --swap move --no-bootloader",
        "init --flash-size 0",
        "init --flash-size 1M --flash-base 0x20000000 --ram-size 4K"
      })
  void flagsThatDescribeNoOneDeviceAreWrongUsage(String line) {
    assertThat(pm(line).status()).isEqualTo(2);
  }

  @Test
  void takesTheDeviceFromABoard() throws IOException {
    Path board = Workspace.project("testdata/golden/devicetree/board.dts");
    workspace.write("board.dts", Files.readString(board));

    pm("init --dts board.dts").succeeded();
    pm("solve --safe --strict").succeeded();

    assertThat(workspace.read("regions.yml"))
        .contains("base_address: 0x8000000", "erase_size: 0x800", "write_size: 0x8");
  }

  @Test
  void namesAModeThatSuitsWhereTheUsualSlotsDoNot() {
    String stm32f411 = "init --flash-size 512K --erase-size 4x16K,64K,3x128K";

    pm(stm32f411).refused("--swap overwrite");
    pm(stm32f411 + " --swap overwrite").succeeded();
  }
}
