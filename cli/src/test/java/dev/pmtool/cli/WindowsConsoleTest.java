package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding, cp850, IBM850",
    "Windows 11, stdout.encoding, cp437, IBM437",
    "Windows 11, stdout.encoding, Cp1252, none",
    "Windows 11, sun.stderr.encoding, cp850, none",
    "Windows 11, sun.stdout.encoding, cp99999, none",
    "Linux, sun.stdout.encoding, US-ASCII, none"
  })
  void knowsAConsoleFromAFile(String os, String property, String value, String expected) {
    Properties system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(property, value);

    assertThat(WindowsConsole.charsetOf("stdout", system).map(Charset::name).orElse("none"))
        .isEqualTo(expected);
  }
}
