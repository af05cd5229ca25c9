package dev.pmtool.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String BOOT = "boot:\n  size: 0x8000\n  placement: {after: start}\n";
  private static final String EXAMPLE = Workspace.project("testdata/basic/pm.yml").toString();

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path directory) {
    work = new Workspace(directory);
  }

  private Workspace.Result solve(String arguments) {
    return work.pm(("solve " + arguments).trim().split(" +"));
  }

  private List<String> config() {
    return work.read("build/pm.config").lines().toList();
  }

  @Test
  void ofARepeatedListTheLastCounts(@TempDir Path other) {
    Workspace nordic =
        new Workspace(other)
            .write("old.yml", "old: {size: 1, region: nor}")
            .write("new.yml", "new: {size: CONFIG_GONE, region: otp}\nlog: {size: 1, region: nor}");

    Workspace.Result result =
        nordic.pm(
            "solve --input-files old.yml --regions otp --input-files new.yml --regions nor --nor-size 8 --output-partitions p.yml --output-regions r.yml"
                .split(" ", -1));

    assertThat(result.succeeded().err()).contains("warning: undefined symbol `CONFIG_GONE`");
    assertThat(nordic.read("p.yml")).contains("log:").doesNotContain("old:", "otp");
  }

  @Test
  void solvesTheExample() {
    Workspace.Result result = work.pm("solve", EXAMPLE, "--strict").succeeded();
    assertThat(config())
        .contains(
            "PM_MCUBOOT_ADDRESS=0x0",
            "PM_MCUBOOT_PRIMARY_ADDRESS=0xc000",
            "PM_MCUBOOT_PRIMARY_SIZE=0x79000",
            "PM_APP_ADDRESS=0xc200",
            "PM_MCUBOOT_SECONDARY_ADDRESS=0x85000",
            "PM_MCUBOOT_SECONDARY_SIZE=0x79000",
            "PM_SETTINGS_STORAGE_ADDRESS=0xfe000",
            "PM_LITTLEFS_STORAGE_REGION=external_flash",
            "PM_EXTERNAL_FLASH_SIZE=0x200000",
            "PM_SRAM_PRIMARY_SIZE=0x40000");
    assertThat(result.out())
        .containsSubsequence("Read: ", "autoconf.h", "mcuboot_secondary", "Wrote: ", "pm_config.h");
  }

  @Test
  void writesHeadersThatCompile() {
    Tools.assumeInstalled("gcc");
    work.pm("solve", EXAMPLE, "--image", "mcuboot").succeeded();
    work.write(
        "main.c",
        """
        #include <pm_config.h>
        #include <pm_config.h>
        _Static_assert(PM_ADDRESS == EXPECTED, "the image's own address");
        _Static_assert(PM_APP_END_ADDRESS == PM_MCUBOOT_SECONDARY_ADDRESS, "the slots touch");
        _Static_assert(PM_app_ID < PM_NUM && PM_SRAM_ADDRESS == 0x20000000, "IDs and RAM");
        const char *names = PM_ALL_BY_SIZE;
        """);
    String gcc = "gcc -std=c11 -Wall -Wpedantic -Werror -fsyntax-only main.c ";
    for (String image : List.of("-Ibuild -DEXPECTED=0xc200", "-Ibuild/mcuboot -DEXPECTED=0")) {
      Tools.run(work.path(""), (gcc + image).split(" ")).succeeded();
    }
  }

  @Test
  void leavesUnchangedFilesAlone() throws IOException {
    work.write("pm.yml", BOOT);
    assertThat(solve("--soc nrf52840 --quiet").succeeded().out()).isEmpty();
    Files.setLastModifiedTime(work.path("build/pm_config.h"), FileTime.fromMillis(0));
    assertThat(solve("--soc nrf52840").succeeded().out())
        .contains("Unchanged: ")
        .doesNotContain("Wrote");
    assertThat(Files.getLastModifiedTime(work.path("build/pm_config.h")).toMillis()).isZero();
  }

  @Test
  void reportsTheMistakesOfAllInputsAndWritesNothing() {
    work.write("a.yml", "a: {size: LOST}").write("b.yml", "b: [").write("s.yml", "s: {size: 4}");
    solve("a.yml b.yml c.yml --static s.yml --soc nrf52480")
        .refused("a.yml:1:11", "b.yml:1:", "`c.yml`", "s.yml:1:1", "did you mean `nrf52840`?");
    assertThat(work.path("build")).doesNotExist();
  }

  @Test
  void reportsAWarningOnceUnderStrict() {
    work.write("pm.yml", BOOT + "  colour: red\n");
    assertThat(solve("--soc nrf52840 --strict").refused("colour").err())
        .containsOnlyOnce("unknown key");
  }

  @Test
  void givesEachRuleFileItsOwnConfiguration() {
    String rules = "#include <autoconf.h>\n%s: {size: CONFIG_SIZE, placement: {before: end}}\n";
    for (String name : List.of("a", "b", "c")) {
      work.write("os=x/" + name + ".yml", rules.formatted(name));
    }
    work.write("os=x/a/autoconf.h", "#define CONFIG_SIZE 0x1000\n")
        .write("b.config", "CONFIG_SIZE=0x2000\n")
        .write("app.config", "CONFIG_SIZE=0x3000\nCONFIG_FLASH_SIZE=64\n");
    solve(
            "os=x/a.yml os=x/b.yml os=x/c.yml --config app.config --depfile pm.d"
                + " --include-for os=x/a.yml=os=x/a --config-for os=x/b.yml=b.config --strict")
        .succeeded();
    assertThat(config())
        .contains("PM_A_SIZE=0x1000", "PM_B_SIZE=0x2000", "PM_C_SIZE=0x3000", "PM_APP_SIZE=0xa000");
    assertThat(work.read("pm.d"))
        .startsWith("build/partitions.yml:")
        .contains("os=x/a.yml", "os=x/a/autoconf.h", "b.config", "app.config");
  }

  @ParameterizedTest
  @CsvSource({
    "--regions flash_primary --flash_primary-size 64K --flash_primary-placement-strategy complex"
        + " --regions-file regions.yml --soc nrf52832, 0x10000",
    "--regions-file regions.yml --soc nrf52832, 0x20000",
    "--soc nrf52832, 0x80000",
    "'', 0x40000"
  })
  void takesTheRegionsFromTheFirstSource(String options, String flashSize) {
    work.write("pm.yml", BOOT).write("regions.yml", "flash_primary: {size: 128K}");
    solve("-DCONFIG_FLASH_SIZE=256 " + options).succeeded();
    assertThat(config()).contains("PM_APP_END_ADDRESS=" + flashSize);
  }

  @Test
  void addsExternalFlashToAChip() {
    work.write("pm.yml", "logs: {size: 4K, region: external_flash}");
    solve("--soc nrf52840 -DCONFIG_PM_EXTERNAL_FLASH_SIZE_BITS=0x10000 --strict").succeeded();
    assertThat(config()).contains("PM_LOGS_ADDRESS=0x0", "PM_EXTERNAL_FLASH_END_ADDRESS=0x2000");
  }

  @Test
  void solvesAFrozenFileAloneAndBesideRules() throws IOException {
    work.pm("solve", EXAMPLE, "--out", "first").succeeded();
    work.pm("freeze", "first/partitions.yml", "-o", "pm_static.yml").succeeded();
    List<String> addresses =
        work.read("first/pm.config").lines().filter(line -> line.contains("_ADDRESS=")).toList();
    solve("--static pm_static.yml").succeeded();
    assertThat(config()).containsAll(addresses);

    work.write("pm.yml", "mcuboot: {size: 0x20000, placement: {after: start}}");
    solve("--static pm_static.yml").succeeded();
    assertThat(config()).containsAll(addresses);
    assertThat(solve("--soc nrf52840").err())
        .contains("pm_static.yml: warning: this file is not used");
  }

  @Test
  void saysWhatIsMissing() {
    solve("").refused("there are no rules to solve");
    work.write("pm.yml", BOOT);
    solve("").refused("nothing says how large the flash is", "--soc");
  }

  @Test
  void takesNordicsCommandLine() {
    work.write("boot.yml", "#include <never_read.h>\n" + BOOT);
    String arguments =
        "--input-files boot.yml absent.yml --regions flash_primary otp"
            + " --flash_primary-size 0x1000 --flash_primary-size 0x40000"
            + " --flash_primary-base-address 0x1000000 --flash_primary-placement-strategy complex"
            + " --flash_primary-dynamic-partition radio --flash_primary-device controller"
            + " --flash_primary-default-driver-kconfig --otp-size 764"
            + " --output-partitions out/p.yml --output-regions out/r.yml";
    assertThat(solve(arguments)).isEqualTo(new Workspace.Result(0, "", ""));
    assertThat(work.path("out").toFile().list()).containsExactlyInAnyOrder("p.yml", "r.yml");
    assertThat(work.read("out/r.yml"))
        .containsSubsequence("device: controller", "size: 0x40000", "otp:", "start_to_end");

    solve(arguments + " --config-file build/pm.config").succeeded();
    assertThat(config()).contains("PM_RADIO_ADDRESS=0x1008000", "PM_OTP_SIZE=0x2fc");
  }

  @Test
  void writesAnOverlayForEachImage() {
    work.pm(
            "solve",
            EXAMPLE,
            "--overlay",
            "pm.overlay",
            "--image",
            "mcuboot",
            "--node",
            "external_flash=mx25r64")
        .succeeded();
    assertThat(work.read("pm.overlay"))
        .contains("&mx25r64", "zephyr,code-partition = &slot0_partition");
    assertThat(work.read("build/mcuboot/pm.overlay"))
        .contains("zephyr,code-partition = &boot_partition");
  }

  @ParameterizedTest
  @CsvSource({
    "--regions otp, --otp-size is required",
    "--regions a-b, must consist of",
    "--regions otp --otp-size 1 --otp-placement-strategy random, is not one of",
    "--regions otp --otp-size 2 --otp-base-address 0x7fffffffffffffff, would end past",
    "--otp-size 1, unknown option",
    "--output-partitions p.yml, needs both",
    "--output-partitions p.yml --output-regions r.yml --out o, cannot be combined",
    "-I include --input-files pm.yml, takes preprocessed files",
    "--include-for other.yml=include, must start with one of the rule files",
    "--image ../boot, is not a partition name",
    "--node external_flash=chip, needs --overlay"
  })
  void refusesWrongUsage(String arguments, String message) {
    Workspace.Result result = solve(arguments);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
