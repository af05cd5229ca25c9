package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A CMake project that treats pm's component as ESP-IDF's build does: it loads {@code sdkconfig},
 * chooses a table, includes the component's hook, and builds a copy of whichever table then stands.
 */
final class StandInIdf {
  /** Where the component manager would put the component, away from pm's other files. */
  static final String COMPONENT = "managed_components/acme__pm";

  private static final String PROJECT =
      """
      cmake_minimum_required(VERSION 3.16)
      project(stand_in NONE)
      set(IDF_PROJECT_DIR "${CMAKE_SOURCE_DIR}")
      set(IDF_BUILD_DIR "${CMAKE_BINARY_DIR}")
      set(IDF_SDKCONFIG "${CMAKE_SOURCE_DIR}/sdkconfig")
      function(idf_build_get_property variable property)
        set(${variable} "${IDF_${property}}" PARENT_SCOPE)
      endfunction()
      function(idf_component_register)
        if(NOT "${ARGV}" STREQUAL "PRIV_REQUIRES;partition_table")
          message(FATAL_ERROR "the hook could run before partition_table's")
        endif()
      endfunction()

      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS sdkconfig)
      file(STRINGS sdkconfig settings)
      foreach(setting IN LISTS settings)
        string(REGEX MATCH "([^=]+)=\\"?([^\\"]*)" unused "${setting}")
        set(${CMAKE_MATCH_1} "${CMAKE_MATCH_2}")
      endforeach()
      set(BOOTLOADER_OFFSET 0x1000)
      if(NOT RENAMED)
        set(PARTITION_CSV_PATH "${CMAKE_SOURCE_DIR}/menuconfig.csv")
      endif()

      set(COMPONENT_DIR "${CMAKE_SOURCE_DIR}/@COMPONENT@")
      include("${COMPONENT_DIR}/project_include.cmake")
      add_subdirectory("${COMPONENT_DIR}")

      add_custom_command(OUTPUT table.csv DEPENDS "${PARTITION_CSV_PATH}"
        COMMAND "${CMAKE_COMMAND}" -E copy "${PARTITION_CSV_PATH}" table.csv VERBATIM)
      add_custom_target(table ALL DEPENDS table.csv)
      """;

  private final Workspace project;

  StandInIdf(Path folder) {
    Tools.assumeInstalled("cmake");
    Tools.assumeInstalled("ninja");
    project =
        new Workspace(folder.resolve("my project"))
            .write("CMakeLists.txt", PROJECT.replace("@COMPONENT@", COMPONENT))
            .write("menuconfig.csv", "menuconfig's table")
            .write("managed_components/.keep", "")
            .write(
                "tools/pm",
                "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' dev.pmtool.cli.Main \"$@\"\n"
                    .formatted(
                        System.getProperty("java.home"), System.getProperty("java.class.path")));
    assertThat(project.path("tools/pm").toFile().setExecutable(true)).isTrue();
    run("cp", "-R", Workspace.project("esp-idf/pm").toString(), COMPONENT).succeeded();
  }

  Workspace project() {
    return project;
  }

  Result configure(String... options) {
    List<String> command = new ArrayList<>(List.of("cmake", "-Werror=dev", "-GNinja", "-Bbuild"));
    command.addAll(List.of(options));
    return run(command.toArray(String[]::new));
  }

  Result build() {
    return run("cmake", "--build", "build");
  }

  /** Builds, and returns the table that the build used. */
  String table() {
    build().succeeded();
    return project.read("build/table.csv");
  }

  private Result run(String... command) {
    List<String> line =
        new ArrayList<>(
            List.of("env", "PATH=" + project.path("tools") + ":" + System.getenv("PATH")));
    line.addAll(List.of(command));
    return Tools.run(project.path(""), line.toArray(String[]::new));
  }
}
