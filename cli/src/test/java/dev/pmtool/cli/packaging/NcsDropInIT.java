package dev.pmtool.cli.packaging;

import static dev.pmtool.cli.packaging.CmakeProject.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drop-in, against the stand-in for the SDK in {@code testdata/ncs-stand-in}. */
class NcsDropInIT {
  @TempDir Path folder;
  private CmakeProject project;

  @BeforeEach
  void copyStandIn() {
    project = CmakeProject.copyOf("ncs-stand-in", folder);
  }

  @Test
  void replacesBothScriptsInEveryDomain() {
    configure("-DNETWORK_CORE=ON").succeeded();

    assertThat(project.build().read("pm.config")).contains("PM_APP_ADDRESS=0xc000\n");
    assertThat(project.build().read("pm_CPUNET.config")).contains("PM_RADIO_ADDRESS=0x1008800\n");
    assertThat(project.build().read("mcuboot/pm_config.h"))
        .contains("#define PM_SIZE 0xc000\n", "#define PM_CPUNET_NET_BOOT_SIZE 0x8800\n");
    assertThat(project.build().read("radio/pm_config.h"))
        .contains("#define PM_ADDRESS 0x1008800\n");
  }

  @Test
  void startsPmOnceForOneDomainAndGivesTheHeadersOfPmOutput() {
    assertThat(commandsRun()).containsExactly("solve");

    Workspace build = project.build();
    build
        .pm(
            "output",
            "--input-partitions",
            "partitions.yml",
            "--input-regions",
            "regions.yml",
            "--images",
            ":app",
            ":mcuboot",
            "--header-files",
            "a/pm_config.h",
            "b/pm_config.h")
        .succeeded();
    assertThat(build.read("app/pm_config.h")).isEqualTo(build.read("a/pm_config.h"));
    assertThat(build.read("mcuboot/pm_config.h")).isEqualTo(build.read("b/pm_config.h"));
  }

  @Test
  void touchesAHeaderOnlyWhenItChangesAndNeverHandsOutAnOldOne() throws IOException {
    configure("-DNETWORK_CORE=OFF").succeeded();
    Path header = project.build().path("app/pm_config.h");
    FileTime written = Files.getLastModifiedTime(header);
    configure("-DNETWORK_CORE=OFF").succeeded();
    assertThat(Files.getLastModifiedTime(header)).isEqualTo(written);
    assertThat(project.make("all").succeeded().out()).doesNotContain("Configuring");

    project.source().write("app/pm.yml", "mcuboot: {size: 0xd000, placement: {before: app}}\n");
    configure("-DNETWORK_CORE=OFF").succeeded();
    assertThat(header).content().contains("#define PM_ADDRESS 0xd000\n");

    project.source().write("app/pm.yml", "b0: {size: 0x8000, placement: {before: app}}\n");
    assertThat(failure(configure("-DNETWORK_CORE=OFF"))).contains("`mcuboot` has no partition");
  }

  @Test
  void writesAConfigFileThatItDidNotForesee() {
    editSdk("${out}/pm${suffix}.config", "${out}/other.config");

    assertThat(commandsRun()).containsExactly("solve", "output");
    assertThat(project.build().read("other.config")).contains("PM_APP_ADDRESS=0xc000\n");
  }

  @Test
  void showsPmsMessagesAndStops() {
    project
        .source()
        .write("app/pm.yml", "mcuboot:\n  size: CONFIG_UNSET\n  placement: {before: app}\n");

    assertThat(failure(configure("-DNETWORK_CORE=OFF"))).contains("pm.yml:2:", "CONFIG_UNSET");
  }

  @Test
  void guardsEachDomainWithItsOwnShippedLayout() {
    configure("-DNETWORK_CORE=ON").succeeded();
    project
        .source()
        .write("app/shipped.yml", project.build().read("partitions.yml"))
        .write("app/shipped_net.yml", project.build().read("partitions_CPUNET.yml"));
    giveOptions(
        """
        pm_ncs_options(AGAINST shipped.yml)
        pm_ncs_options(DOMAIN CPUNET AGAINST shipped_net.yml)
        """);
    configure("-DNETWORK_CORE=ON").succeeded();

    project
        .source()
        .write("app/pm_net.yml", "net_boot: {size: 0x9000, placement: {before: radio}}\n");

    assertThat(failure(configure("-DNETWORK_CORE=ON"))).contains("shipped_net.yml", "`radio`");
  }

  @Test
  void solvesOnlyTheDomainThatAsksForItSafely() {
    giveOptions("pm_ncs_options(SAFE SWAP_MODE single ERASE_SIZE 32K)");

    Result result = configure("-DNETWORK_CORE=ON").succeeded();

    assertThat(project.build().read("app/pm_config.h")).contains("#define PM_ADDRESS 0x10000\n");
    assertThat(project.build().read("pm_CPUNET.config")).contains("PM_RADIO_ADDRESS=0x1008800\n");
    assertThat(result.out()).contains("partitions_CPUNET.yml is solved without SAFE");
  }

  @Test
  void failsIfOptionsAreMisspeltOrForADomainThatIsNotBuilt() {
    giveOptions("pm_ncs_options(DOMAIN CPU_NET STRICT)");
    assertThat(failure(configure("-DNETWORK_CORE=ON"))).contains("no partitions_CPU_NET.yml");

    giveOptions("pm_ncs_options(SAVE)");
    assertThat(failure(configure("-DNETWORK_CORE=ON"))).contains("unknown argument `SAVE`");
  }

  @Test
  void failsIfTheHookNeverFired() {
    assertThat(failure(configure("-DPARTITION_MANAGER=OFF"))).contains("pm did not take over");
  }

  @Test
  void failsOnACommandThatItDoesNotKnow() {
    editSdk("partition_manager.py", "renamed.py");

    assertThat(failure(configure("-DNETWORK_CORE=OFF")))
        .contains("does not know this SDK", "renamed.py");
  }

  private void editSdk(String from, String to) {
    String file = "sdk/CMakeLists.txt";
    project.source().write(file, project.source().read(file).replace(from, to));
  }

  private List<String> commandsRun() {
    configure("-DPM_EXECUTABLE=" + project.spy()).succeeded();
    assertThat(project.spiedCommands()).allMatch(line -> line.matches("\\w+ @.*\\.args"));
    return project.spiedCommands().stream().map(line -> line.split(" ", -1)[0]).toList();
  }

  private void giveOptions(String calls) {
    String file = "app/sysbuild.cmake";
    project.source().write(file, project.source().read(file) + calls + "\n");
  }

  private Result configure(String option) {
    return project.configure(
        "sdk",
        "-DAPP_DIR=" + project.source().path("app"),
        "-DPM_ROOT=" + project.pm().root(),
        option);
  }
}
