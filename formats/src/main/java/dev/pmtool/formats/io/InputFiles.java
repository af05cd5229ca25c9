package dev.pmtool.formats.io;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.model.text.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a run's inputs, each once, and remembers them for messages and for the depfile. */
public final class InputFiles implements Sources {
  /** The most that is read whole. Intel HEX and flash dumps are streamed, and have no limit. */
  public static final int MAX_BYTES = 16 << 20;

  /** Minified JSON is one line, which each of its messages would otherwise copy whole. */
  private static final int LONGEST_LINE = 1000;

  private final Path directory;
  private final Map<String, SourceFile> texts = new HashMap<>();
  private final Map<String, LineIndex> quoted = new HashMap<>();
  private final Set<Path> opened = new LinkedHashSet<>();
  private final Map<Path, Object> identities = new HashMap<>();

  /** Creates a reader that takes relative paths from a directory. */
  public InputFiles(Path directory) {
    this.directory = directory;
  }

  @Override
  public boolean exists(Path path) {
    Path file = resolve(path);
    return Files.exists(file) && !Files.isDirectory(file);
  }

  @Override
  public SourceFile read(Path path, Position requestedAt) {
    SourceFile file = texts.get(path.toString());
    return file != null ? file : decode(path, readBytes(path, requestedAt));
  }

  /** Returns the text that an output holds now, if any, without making the file an input. */
  public Optional<SourceFile> readOutput(Path path) {
    if (!Files.isRegularFile(resolve(path))) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          decode(path, new InputFiles(directory).readBytes(path, Position.of(path))));
    } catch (Refusal noText) {
      return Optional.empty();
    }
  }

  /** Returns the text of bytes that were read from a path, and keeps it for messages to quote. */
  public SourceFile decode(Path path, byte[] bytes) {
    SourceFile file = TextDecoder.decode(path, bytes);
    texts.put(path.toString(), file);
    return file;
  }

  /** Returns all of a binary file, refusing as {@link #read} does. */
  public byte[] readBytes(Path path, Position requestedAt) {
    return readAll(open(path, requestedAt), path, requestedAt);
  }

  /** Reads a stream to its end and closes it. Messages call it by the given name. */
  public static byte[] readAll(InputStream in, Path name, Position requestedAt) {
    try (in) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new Refusal(
            Code.LIMIT,
            Position.of(name),
            "the file is larger than the limit of " + Bytes.human(MAX_BYTES));
      }
      return bytes;
    } catch (IOException e) {
      throw IoErrors.cannot("read", name, e, requestedAt);
    }
  }

  /** Tells whether another path leads to a file that exists. */
  public boolean isSameFile(Path file, Path other) {
    Object identity = identity(other);
    return identity != null && identity.equals(identity(file));
  }

  /**
   * Guards the files opened so far against an output that names one, by whatever path.
   *
   * @throws Refusal if it does
   */
  public void protectFrom(Path output) {
    Object identity = identity(output);
    if (identity == null) {
      return;
    }
    for (Path input : opened) {
      if (identity.equals(identity(input))) {
        throw new Refusal(
            Diagnostic.error(
                    Code.CONFLICT,
                    Position.COMMAND_LINE,
                    "the output would overwrite the input `" + input + "`")
                .hint("name another output, or read a copy"));
      }
    }
  }

  /** Returns what all paths to one regular file have in common; null if there is no such file. */
  private @Nullable Object identity(Path path) {
    Object identity = identities.get(path);
    if (identity == null && Files.isRegularFile(resolve(path))) {
      try {
        Object key = Files.readAttributes(resolve(path), BasicFileAttributes.class).fileKey();
        identity = key != null ? key : resolve(path).toRealPath();
        identities.put(path, identity);
      } catch (IOException e) {
        throw IoErrors.cannot("read", path, e, Position.COMMAND_LINE);
      }
    }
    return identity;
  }

  /** Returns a file's size, refusing one that cannot be read or, like a pipe, has no size. */
  public long size(Path path, Position requestedAt) {
    Path file = resolve(path);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a regular file");
      }
      open(path, requestedAt).close();
      return Files.size(file);
    } catch (IOException e) {
      throw IoErrors.cannot("read", path, e, requestedAt);
    }
  }

  /** Opens a file of any size; the caller closes it. */
  public InputStream open(Path path, Position requestedAt) {
    try {
      InputStream in = Files.newInputStream(resolve(path));
      opened.add(path);
      return in;
    } catch (IOException e) {
      throw IoErrors.cannot("read", path, e, requestedAt);
    }
  }

  /** Returns the absolute folder from which relative paths start. */
  public Path directory() {
    return directory.toAbsolutePath();
  }

  /** Returns where a path that the user gave really is. */
  public Path resolve(Path path) {
    return directory.resolve(path);
  }

  /** Returns every file opened so far, in order. */
  public List<Path> opened() {
    return List.copyOf(opened);
  }

  /** Returns the text of the line at a position, if its file has been read as text. */
  public Optional<String> lineAt(Position at) {
    SourceFile file = texts.get(at.file());
    if (file == null) {
      return Optional.empty();
    }
    if (!quoted.containsKey(at.file())) {
      quoted.put(at.file(), new LineIndex(file.text()));
    }
    return quoted.get(at.file()).line(at.line(), LONGEST_LINE);
  }
}
