package dev.pmtool.cli.packaging;

import static dev.pmtool.cli.packaging.CmakeProject.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CMake package's functions, in projects that need no compiler. */
class CmakePackageIT {
  private static final String HEAD = "cmake_minimum_required(VERSION 3.20)\nproject(p NONE)\n";
  private static final String RULES = "boot: {size: 0x8000, placement: {before: app}}\n";
  private static final String SOLVE = "pm_add_rules(pm.yml)\npm_solve(SOC nrf52840 %s)\n";

  @TempDir Path folder;
  private CmakeProject project;

  @BeforeEach
  void writeRules() {
    project = new CmakeProject(folder);
    project.source().write("pm.yml", RULES);
  }

  @Test
  void valuesAreVariablesAndProperties() {
    project.source().write("pm.yml", RULES + "both: {span: [boot, app]}\n");

    configure(
            SOLVE.formatted("")
                + """
        file(GENERATE OUTPUT values CONTENT
          "${PM_APP_ADDRESS} $<TARGET_PROPERTY:partition_manager,PM_APP_SIZE> ${PM_BOTH_SPAN}")
        """)
        .succeeded();

    assertThat(project.build().read("values")).isEqualTo("0x8000 0xf8000 boot app");
  }

  @Test
  void valuesStayText() {
    String text = "\"${CMAKE_VERSION} [ $ENV{HOME} %s @X@ \\\\ ü\"";
    project
        .source()
        .write(
            "a b $c.yml",
            "boot: {size: SIZE, placement: {before: app}, extra_params: {note: '"
                + text
                + "'}}\n#ifdef b\n#error split\n#endif\n");

    configure(
            """
        pm_add_rules("a b $c.yml")
        pm_solve(SOC nrf52840 DEFINES "UNUSED=\\"a;b $x\\"" "SIZE=0x4000 + 0x1000")
        file(WRITE "${CMAKE_BINARY_DIR}/values" "${PM_BOOT_SIZE} ${PM_BOOT_EXTRA_PARAM_note}")
        """)
        .succeeded();

    assertThat(project.build().read("values")).isEqualTo("0x5000 " + text);
  }

  @Test
  void eachRuleFileHasItsOwnSettingsAndEditingAnyReconfigures() {
    project
        .source()
        .write(
            "boot/pm.yml",
            "#include <autoconf.h>\nboot: {size: CONFIG_SIZE, placement: {before: app}}\n")
        .write("boot/in: c#1/autoconf.h", "#define CONFIG_SIZE 0x4000\n")
        .write("boot/CMakeLists.txt", "pm_add_rules(pm.yml INCLUDE_DIRECTORIES \"in: c#1\")\n")
        .write("pm.yml", "log: {size: CONFIG_SIZE, region: nor}\n")
        .write(".config", "CONFIG_SIZE=0x1000\n");
    configure(
            """
        add_subdirectory(boot)
        pm_add_rules(pm.yml CONFIG .config)
        pm_add_region(flash_primary SIZE 0x40000 BASE_ADDRESS 0x8000000 PLACEMENT_STRATEGY complex)
        pm_add_region(nor SIZE 1M DEVICE "DT_CHOSEN(nor)")
        pm_solve()
        """)
        .succeeded();
    assertThat(project.build().read("pm/pm_config.h"))
        .contains(
            "PM_APP_ADDRESS 0x8004000\n", "PM_LOG_SIZE 0x1000\n", "PM_LOG_DEV DT_CHOSEN(nor)\n");
    assertThat(project.make("all").succeeded().out()).doesNotContain("Configuring");

    project.source().write("boot/in: c#1/autoconf.h", "#define CONFIG_SIZE 0x6000\n");
    project.make("all").succeeded();
    assertThat(project.build().read("pm/pm.config")).contains("PM_APP_ADDRESS=0x8006000\n");

    project.source().write(".config", "CONFIG_SIZE=0x2000\n");
    project.make("all").succeeded();
    assertThat(project.build().read("pm/pm.config")).contains("PM_LOG_SIZE=0x2000\n");
  }

  @ParameterizedTest
  @CsvSource({
    "BOARD dk/cpuapp REVISION 1.0, '', 0x1000",
    "BOARD dk/cpuapp REVISION 2.0, '', 0x2000",
    "BOARD other, '', 0x3000",
    "'', -DBOARD=dk_cpuapp, 0x2000",
    "BOARD dk/cpuapp, -DPM_STATIC_YML_FILE=shipped.yml, 0x4000"
  })
  void choosesTheMostSpecificStaticFile(String arguments, String option, String size) {
    List<String> names =
        List.of("pm_static_dk_cpuapp_1_0", "pm_static_dk_cpuapp", "pm_static", "shipped");
    for (int i = 0; i < names.size(); i++) {
      project
          .source()
          .write(names.get(i) + ".yml", "boot: {address: 0, size: 0x" + (i + 1) + "000}\n");
    }

    configure(SOLVE.formatted(arguments), option.isEmpty() ? "-DUNUSED=" : option).succeeded();

    assertThat(project.build().read("pm/pm.config")).contains("PM_BOOT_SIZE=" + size + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "BOARD dk/cpuapp, pm_static_dk_cpuap.yml, no file is named for the board `dk/cpuapp`",
    "BOARD dk, pm_static_dk.yaml, 'looked for are: pm_static_dk.yml, pm_static.yml'",
    "'', pm_static_dk.yml, no BOARD is set",
    "'', pm-static.yml, No partition is pinned"
  })
  void warnsOfAStaticFileThatMatchesNoBoard(String arguments, String file, String message) {
    project.source().write(file, "boot: {address: 0, size: 0x1000}\n");

    String said = configure(SOLVE.formatted(arguments)).succeeded().out().replaceAll("\\s+", " ");

    assertThat(said).contains("CMake Warning", "does not use " + file, message);
  }

  @Test
  void onlyNamesTheStaticFilesOfOtherBoards() {
    project
        .source()
        .write("pm_static_dk.yml", "boot: {address: 0, size: 0x8000}\n")
        .write("pm_static_other.yml", "boot: {address: 0, size: 0x9000}\n");

    assertThat(configure(SOLVE.formatted("BOARD dk")).succeeded().out())
        .contains("not used for this board and revision: pm_static_other.yml")
        .doesNotContain("CMake Warning");
  }

  @Test
  void keepsItsCommandLinesShortEnoughForWindows() {
    project.source().write("boot.hex", ":020000001122CB\n:00000001FF\n");
    Path spy = project.spy();

    configure(
            """
        foreach(i RANGE 1000)
          list(APPEND defines "UNUSED_${i}=(1 << 2) & 3 % 4")
        endforeach()
        pm_add_image(boot HEX_FILE boot.hex)
        """
                + SOLVE.formatted("DEFINES ${defines}"),
            "-DPM_EXECUTABLE=" + spy)
        .succeeded();
    project.make("merged_hex").succeeded();

    Path out = project.build().path("pm");
    assertThat(project.spiedCommands())
        .containsExactly("solve @" + out + "/solve.args", "merge-hex @" + out + "/merge-hex.args");
    assertThat(project.build().read("pm/solve.args")).contains("UNUSED_1000=(1 << 2) & 3 % 4\n");
  }

  @Test
  void anExplicitHexFileIsBuiltAndWins() {
    project
        .source()
        .write("plain.hex", ":020000001122CB\n:00000001FF\n")
        .write("signed.in", ":01000000AA55\n:00000001FF\n");
    configure(
            "pm_add_image(boot HEX_FILE plain.hex)\n"
                + SOLVE.formatted("")
                + """
        add_custom_target(sign BYPRODUCTS signed.hex VERBATIM
          COMMAND "${CMAKE_COMMAND}" -E copy "${CMAKE_SOURCE_DIR}/signed.in" signed.hex)
        set_property(GLOBAL PROPERTY boot_PM_HEX_FILE "${CMAKE_BINARY_DIR}/signed.hex")
        set_property(GLOBAL PROPERTY boot_PM_TARGET sign)
        add_custom_target(rom_report COMMAND "${CMAKE_COMMAND}" -E echo "the project's own" VERBATIM)
        """)
        .succeeded();

    project.make("merged_hex").succeeded();

    assertThat(project.build().read("pm/merged.hex")).contains(":02000000AA2232");
    assertThat(project.make("rom_report").out()).contains("the project's own");
    assertThat(project.make("partition_manager_report").out()).contains("flash_primary");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ERASE_SIZE 4x16K,64K,7x128K | ''",
        "'' | ERASE_SIZE flash_primary=4x16K,64K,7x128K"
      })
  void solvesForTheSectorsOfTheDevice(String ofRegion, String ofSolve) {
    project.source().write("pm.yml", "mcuboot: {size: 0x5000, placement: {before: app}}\n");

    configure(
            """
            pm_add_region(flash_primary SIZE 1M PLACEMENT_STRATEGY complex %s)
            pm_add_rules(pm.yml)
            pm_solve(SAFE SWAP_MODE single %s)
            """
                .formatted(ofRegion, ofSolve))
        .succeeded();

    assertThat(project.build().read("pm/pm.config")).contains("PM_APP_ADDRESS=0x8000\n");
  }

  @Test
  void everydayMacroNamesAreNoKeywords() {
    project
        .source()
        .write(
            "pm.yml",
            "log: {size: (RELEASE + SWAP + COMPRESSED) * 0x1000, placement: {before: end}}\n");

    configure("pm_add_rules(pm.yml)\npm_solve(SOC nrf52840 DEFINES RELEASE SWAP COMPRESSED)\n")
        .succeeded();

    assertThat(project.build().read("pm/pm.config")).contains("PM_LOG_SIZE=0x3000\n");
  }

  @Test
  void handsEveryFactOfTheDeviceToPm() {
    configure(
            SOLVE.formatted(
                """
                ERASE_SIZE 8K WRITE_SIZE 16 SECURE_GRANULE 32K PROTECT_BLOCK 16K
                RESERVE_AREAS keys=0xfc000+8K spare=0xfe000+8K RELEASE_AREAS spare
                SWAP_MODE overwrite COMPRESSED_UPDATES MAX_SECTORS 256
                """))
        .succeeded();

    assertThat(project.build().read("pm/pm.config"))
        .contains("PM_KEYS_ADDRESS=0xfc000\n")
        .doesNotContain("PM_SPARE");
    assertThat(project.build().read("pm/regions.yml"))
        .contains(
            "erase_size: 0x2000",
            "write_size: 0x10",
            "secure_granule: 0x8000",
            "protect_block: 0x4000");
    assertThat(project.build().read("pm/solve.args"))
        .contains("--swap=overwrite\n", "--compressed\n", "--max-sectors=256\n");
  }

  @Test
  void appliesOverlaysToTheDevicetree() {
    project
        .source()
        .write(
            "board.dts",
            """
            /dts-v1/;
            / {
              #address-cells = <1>;
              #size-cells = <1>;
              chosen { zephyr,flash = &flash0; };
              flash0: flash@0 { compatible = "soc-nv-flash"; reg = <0 0x40000>; };
            };
            """)
        .write("large.overlay", "&flash0 { reg = <0 0x80000>; };\n");

    configure("pm_add_rules(pm.yml)\npm_solve(DTS board.dts DTS_OVERLAY large.overlay)")
        .succeeded();

    assertThat(project.build().read("pm/pm.config")).contains("PM_APP_SIZE=0x78000\n");
  }

  @Test
  void writesAnOverlay() {
    configure(SOLVE.formatted("OVERLAY partitions.overlay OPTIONS --dts-style fixed")).succeeded();

    assertThat(project.build().read("partitions.overlay"))
        .contains("fixed-partitions", "partition@8000");
  }

  @Test
  void guardsAShippedLayout() {
    project
        .source()
        .write(
            "shipped.yml",
            "boot: {address: 0, size: 0x4000}\napp: {address: 0x4000, size: 0xfc000}\n");

    assertThat(failure(configure(SOLVE.formatted("AGAINST shipped.yml"))))
        .contains("`app`", "pm could not lay out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pm_solve(SOCK nrf52840)                          | unknown argument `SOCK`
      pm_solve(SOC)                                    | SOC needs a value
      pm_solve(SOC nrf52840) & pm_add_rules(pm.yml)    | pm_add_rules() comes too late
      pm_add_image(boot)                               | there is no target `boot`
      pm_add_region(nor)                               | needs a SIZE
      pm_add_region(nor SIZE 1M) & pm_solve(SOC x)     | cannot be combined with SOC
      pm_add_rules(absent.yml) & pm_solve(SOC nrf52840)| absent.yml
      """)
  void explainsAMistake(String calls, String message) {
    assertThat(failure(configure(calls.replace(" & ", "\n")))).contains(message);
  }

  @Test
  void comesFromAGitUrl() {
    Tools.assumeInstalled("git");
    Tools.run(
            folder,
            "sh",
            "-ec",
            """
            mkdir remote && cd remote && cp -R "$0/cmake" "$0/CMakeLists.txt" .
            printf '#!/bin/sh\\nexec "%s" "$@"\\n' "$1" >pm && chmod +x pm
            git init -q && git add . && git -c user.name=t -c user.email=t@example.com commit -qm pm
            git tag v1
            """,
            Workspace.project("").toString(),
            project.pm().launcher())
        .succeeded();
    project
        .source()
        .write(
            "CMakeLists.txt",
            HEAD
                + """
        include(FetchContent)
        FetchContent_Declare(pm GIT_REPOSITORY "file://%s" GIT_TAG v1)
        FetchContent_MakeAvailable(pm)
        """
                    .formatted(folder.resolve("remote"))
                + SOLVE.formatted("")
                + "message(STATUS at=${PM_APP_ADDRESS})\n");

    assertThat(project.configure(".").succeeded().out()).contains("at=0x8000");
  }

  private Result configure(String body, String... options) {
    project.source().write("CMakeLists.txt", HEAD + "find_package(pm REQUIRED)\n" + body + "\n");
    return project.configure(".", options);
  }
}
