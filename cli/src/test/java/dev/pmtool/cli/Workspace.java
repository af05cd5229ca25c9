package dev.pmtool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.shell.Host;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A folder of input files in which tests run pm, in their own process, as a user would. */
public final class Workspace {
  /** What a run printed, and its exit status. */
  public record Result(int status, String out, String err) {
    /** Fails the test unless the run succeeded. */
    public Result succeeded() {
      assertThat(status).as(err).isZero();
      return this;
    }

    /** Fails the test unless the run exited with 1 and its messages hold all the fragments. */
    public Result refused(String... fragments) {
      assertThat(status).as(err).isEqualTo(1);
      assertThat(err).contains(fragments);
      return this;
    }
  }

  private final Path directory;
  private final Map<String, String> environment = new HashMap<>(Map.of("PM_DEBUG", "1"));
  private byte[] input = {};

  public Workspace(Path directory) {
    this.directory = directory;
  }

  /** Returns a path in the project's checkout, such as {@code testdata/basic}. */
  public static Path project(String path) {
    return Path.of("").toAbsolutePath().resolveSibling(path);
  }

  public Path path(String name) {
    return directory.resolve(name);
  }

  public Workspace env(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Sets what later runs find on stdin. */
  public Workspace stdin(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  public Workspace write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Workspace write(String name, byte[] bytes) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Result pm(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            directory,
            environment,
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    int status = Main.run(List.of(arguments), host);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
