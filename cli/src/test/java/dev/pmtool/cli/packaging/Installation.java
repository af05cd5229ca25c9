package dev.pmtool.cli.packaging;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An archive that the build made, unpacked into a read-only folder with a space in its name. */
record Installation(Path root) {
  private static final Map<String, Installation> UNPACKED = new HashMap<>();

  static Installation portable() {
    return of("portable");
  }

  /** Takes {@code portable} or {@code standalone}. All tests share one copy of each. */
  static synchronized Installation of(String kind) {
    return UNPACKED.computeIfAbsent(kind, unused -> unpack(archive(kind), sharedFolder(kind)));
  }

  /** Returns the archive of a kind, or skips the test if this build did not make it. */
  static Path archive(String kind) {
    String path = System.getProperty("pm." + kind, "");
    Tools.assumeAvailable(!path.isEmpty(), "the " + kind + " archive needs `mvn verify -Pjlink`");
    return Path.of(path);
  }

  static Installation unpack(Path archive, Path folder) {
    Tools.assumeInstalled("tar");
    Tools.run(folder, "tar", "xzf", archive.toString()).succeeded();
    Tools.run(folder, "mv", "pm-" + version(), "pm tool").succeeded();
    Tools.run(folder, "find", "pm tool", "-type", "f", "-exec", "chmod", "a-w", "{}", "+")
        .succeeded();
    return new Installation(folder.resolve("pm tool"));
  }

  static String version() {
    return System.getProperty("pm.version");
  }

  String launcher() {
    return root.resolve("bin/pm").toString();
  }

  /** Runs a program that may start this pm, keeping its cache out of the user's home folder. */
  Result run(Path directory, String... command) {
    List<String> line =
        new ArrayList<>(List.of("env", "XDG_CACHE_HOME=" + root.resolveSibling("cache")));
    line.addAll(List.of(command));
    return Tools.run(directory, line.toArray(String[]::new));
  }

  private static Path sharedFolder(String kind) {
    try {
      Path folder = Files.createTempDirectory("pm-" + kind);
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> Tools.run(folder.getParent(), "rm", "-rf", folder.toString())));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
