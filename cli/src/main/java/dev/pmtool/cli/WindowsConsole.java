package dev.pmtool.cli;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;

/** Finds the code page of a Windows console, which shows UTF-8 garbled. */
final class WindowsConsole {
  private WindowsConsole() {}

  /** Returns the code page of {@code stdout} or {@code stderr}, if that goes to such a console. */
  static Optional<Charset> charsetOf(String stream) {
    return charsetOf(stream, System.getProperties());
  }

  static Optional<Charset> charsetOf(String stream, Properties system) {
    if (!system.getProperty("os.name", "").startsWith("Windows")) {
      return Optional.empty();
    }
    // Java 17 sets the first only for a console. Later ones always set the second, but for a file
    // or a pipe to the system's own encoding.
    String name =
        system.getProperty("sun." + stream + ".encoding", system.getProperty(stream + ".encoding"));
    boolean console = name != null && !name.equals(system.getProperty("native.encoding"));
    return console && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name))
        : Optional.empty();
  }
}
