package dev.pmtool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Other programs that tests compare pm with, such as gcc and dtc. */
public final class Tools {
  private Tools() {}

  /** Goes on only if a program is on the PATH; see {@link #assumeAvailable}. */
  public static void assumeInstalled(String program) {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    assumeAvailable(found, "`" + program + "` is not installed");
  }

  /**
   * Skips the test, saying why, if something that it needs is missing. With {@code CI=true} the
   * test fails instead, since CI installs everything and must not pass by testing less.
   */
  public static void assumeAvailable(boolean available, String otherwise) {
    if (available) {
      return;
    }
    if ("true".equals(System.getenv("CI"))) {
      fail(otherwise + ", and with CI=true no test may be skipped for that");
    }
    System.out.println("Skipping a test: " + otherwise + ".");
    abort(otherwise);
  }

  /** Runs a program to its end; {@code out} and {@code err} both hold all that it printed. */
  public static Workspace.Result run(Path directory, String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Workspace.Result(process.waitFor(), output, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
