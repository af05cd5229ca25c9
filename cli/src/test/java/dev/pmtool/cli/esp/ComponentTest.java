package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The component in {@code esp-idf/pm}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class ComponentTest {
  private static final String RULES =
      """
      #include "in c#1/sizes.h"
      boot:
        size: CONFIG_PARTITION_TABLE_OFFSET + 0x1000
        placement: {after: start}
        extra_params: {esp_type: none}
      app:
        placement: {align: {start: 64K}}
        extra_params: {esp_type: app, esp_subtype: factory}
      nvs:
        size: NVS_SIZE
        placement: {before: end}
        extra_params: {esp_type: data, esp_subtype: nvs}
      """;

  private StandInIdf idf;
  private Workspace project;

  @BeforeEach
  void writeProject(@TempDir Path folder) {
    idf = new StandInIdf(folder);
    project = idf.project().write("pm.yml", RULES);
    setNvsSize("64K");
    setFlashSize("4MB");
  }

  private void setNvsSize(String size) {
    project.write("in c#1/sizes.h", "#define NVS_SIZE " + size + "\n");
  }

  private void setFlashSize(String size) {
    project.write(
        "sdkconfig",
        "CONFIG_PARTITION_TABLE_OFFSET=0x10000\nCONFIG_ESPTOOLPY_FLASHSIZE=\"" + size + "\"\n");
  }

  @Test
  void theTableFollowsTheRulesUntilItIsFrozen() {
    idf.configure().succeeded();
    assertThat(idf.table())
        .contains("app,app,factory,0x20000,3904K,", "nvs,data,nvs,0x3f0000,64K,");
    assertThat(idf.build().out()).contains("no work to do");

    setNvsSize("128K");
    String shipped = idf.table();
    assertThat(shipped).contains("nvs,data,nvs,0x3e0000,128K,");

    project.pm("freeze", "build/pm/partitions.yml", "-o", "pm_static.yml").succeeded();
    setFlashSize("8MB");
    assertThat(idf.table()).isEqualTo(shipped);
    assertThat(project.path(StandInIdf.COMPONENT).toFile().list())
        .containsExactlyInAnyOrder(Workspace.project("esp-idf/pm").toFile().list());
  }

  @Test
  void warnsOfAStaticFileUnderAnotherName() {
    setNvsSize("64K");
    project.write("pm_static.yaml", "");
    assertThat(idf.configure().succeeded().out()).contains("pm does not use pm_static.yaml");
  }

  @Test
  void aMistakeFailsTheBuildButNotTheConfiguringThatMenuconfigNeeds() {
    setNvsSize("3M");
    idf.configure().succeeded();
    idf.build().succeeded();

    setFlashSize("2MB");
    assertThat(idf.configure().succeeded().out()).contains("pm.yml:", "error:");
    assertThat(project.path("build/pm/partitions.csv")).doesNotExist();
    idf.build().refused("pm.yml:", "error:");

    setNvsSize("64K");
    assertThat(idf.table()).contains("nvs,data,nvs,0x1f0000,64K,");
  }

  @Test
  void theBuildRecoversFromAMistakeInAFileThatWasNeverReadWhole() {
    setNvsSize("64K\n#error not yet");
    idf.configure().succeeded();
    idf.build().refused("not yet");

    setNvsSize("64K");
    assertThat(idf.table()).contains("nvs,data,nvs,0x3f0000,64K,");
  }

  @Test
  void aTableThatCannotBootFailsTheBuildUnlessTheBootloaderIsCustom() {
    project.write("pm.yml", RULES.replace("factory", "lab"));

    idf.configure("-DIDF_EXTRA_PARTITION_SUBTYPES=app, lab, 0x42;data, mine, 0x70").succeeded();
    idf.build().refused("no app that the bootloader starts");

    idf.configure("-DPM_CHECK_OPTIONS=--custom-bootloader").succeeded();
    assertThat(idf.table()).contains("app,app,lab,0x20000");
  }

  @Test
  void theLinuxTargetTakesItsFlashFromARegionsFile() {
    project
        .write("sdkconfig", "CONFIG_PARTITION_TABLE_OFFSET=0x8000\nCONFIG_IDF_TARGET_LINUX=y\n")
        .write("regions.yml", "flash_primary: {size: 1M, placement_strategy: complex}\n");

    idf.configure().succeeded();

    assertThat(idf.table()).contains("app,app,factory,0x10000,896K,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-DIDF_NON_OS_BUILD=1", "-DIDF_BOOTLOADER_BUILD=1"})
  void doesNothingInTheBootloadersBuild(String property) {
    idf.configure(property).succeeded();

    assertThat(idf.table()).isEqualTo("menuconfig's table");
  }

  @Test
  void stopsIfEspIdfNoLongerHasTheVariable() {
    idf.configure("-DRENAMED=1").refused("PARTITION_CSV_PATH");
  }

  @Test
  void saysThatPmIsMissing() {
    idf.configure("-DPM_EXECUTABLE=/no/pm").succeeded();

    idf.build().refused("Cannot run /no/pm");
  }
}
