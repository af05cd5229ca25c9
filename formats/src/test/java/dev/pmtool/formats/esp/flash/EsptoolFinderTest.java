package dev.pmtool.formats.esp.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs are shell scripts")
class EsptoolFinderTest {
  @ParameterizedTest
  @CsvSource({
    "PATH, nowhere;tools, tools/python.exe, -m esptool read-mac",
    "Path, tools;, tools/esptool.exe, read-mac",
    "IDF_PYTHON_ENV_PATH, env, env/Scripts/python.exe, -m esptool read-mac"
  })
  void knowsTheNamesOfProgramsOnWindows(
      String variable, String value, String program, String words, @TempDir Path folder)
      throws IOException {
    Path script = folder.resolve(program);
    Files.createDirectories(script.getParent());
    Files.writeString(script, "#!/bin/sh\necho 5.1.0\necho \"$*\"\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    List<String> printed = new ArrayList<>();

    new EsptoolFinder(Map.of(variable, value), folder, true)
        .find(Optional.empty())
        .run(List.of(), "read-mac", List.of(), printed::add);

    assertThat(printed).last().isEqualTo(words);
  }
}
