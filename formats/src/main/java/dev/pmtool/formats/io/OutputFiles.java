package dev.pmtool.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of one run, written all or none.
 *
 * <p>Each is first written beside its target under a temporary name, and only when all are there
 * are they renamed into place. So a full disk changes nothing, and a kill leaves every file whole,
 * old or new. A file that would not change keeps its time stamp, so that nothing rebuilds. What a
 * killed run left in a folder is removed by the next run that has an output there.
 */
public final class OutputFiles {
  /** Content that is too large to hold in memory. */
  public interface Content {
    /** Writes the content, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Content that can be compared with a file without being written first. */
  static final class InMemory implements Content {
    private final byte[] bytes;

    InMemory(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
      out.write(bytes);
    }

    boolean isIn(Path file) throws IOException {
      return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
    }
  }

  private final Map<Path, Content> files = new LinkedHashMap<>();

  /** Adds a text file, to be written as UTF-8. */
  public OutputFiles add(Path path, String text) {
    return add(path, text.getBytes(UTF_8));
  }

  public OutputFiles add(Path path, byte[] bytes) {
    return add(path, new InMemory(bytes.clone()));
  }

  /**
   * Adds a file that is produced as it is written.
   *
   * @throws Refusal if something else is already meant for that path
   */
  public OutputFiles add(Path path, Content content) {
    Content other = files.put(path.normalize(), content);
    boolean same =
        other instanceof InMemory a
            && content instanceof InMemory b
            && Arrays.equals(a.bytes, b.bytes);
    if (other != null && !same) {
      throw new Refusal(
          Code.DUPLICATE,
          Position.COMMAND_LINE,
          "two different outputs would be written to `" + path + "`");
    }
    return this;
  }

  /** Returns the paths added, in order. */
  public List<Path> paths() {
    return List.copyOf(files.keySet());
  }

  /**
   * Writes the files, creating folders as needed.
   *
   * @param inputs those of the same run, from whose folder relative paths start
   * @return the paths whose content changed
   * @throws Refusal if a file cannot be written, or is an input and would change
   */
  public List<Path> write(InputFiles inputs) {
    Path root = inputs.directory();
    List<Path> changed = new ArrayList<>();
    Path current = root;
    try (Staging staging = new Staging()) {
      // Devices go first: a write to one can still fail, and then no file has changed.
      Deque<Path> commits = new ArrayDeque<>();
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        current = file.getKey();
        if (staging.stage(root.resolve(current), file.getValue())) {
          inputs.protectFrom(current);
          changed.add(current);
          if (staging.isDevice(root.resolve(current))) {
            commits.addFirst(current);
          } else {
            commits.addLast(current);
          }
        }
      }
      for (Path path : commits) {
        current = path;
        staging.commit(root.resolve(path));
      }
    } catch (IOException e) {
      throw IoErrors.cannot("write", current, e, Position.COMMAND_LINE);
    }
    return changed;
  }
}
