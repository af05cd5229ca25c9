package dev.pmtool.formats.spi;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A layout file whose format is not yet known. It is read once, since it may be a pipe, and decoded
 * only if a format asks for its text, since it may be binary.
 */
public final class LayoutFile {
  private final Path path;
  private final byte[] start;
  private final InputFiles inputs;
  private @Nullable SourceFile source;

  /** Reads a file that the command line names. */
  public LayoutFile(Path path, InputFiles inputs) {
    this.path = path;
    try (InputStream in = inputs.open(path, Position.COMMAND_LINE)) {
      this.start = in.readNBytes(InputFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw IoErrors.cannot("read", path, e, Position.COMMAND_LINE);
    }
    this.inputs = inputs;
  }

  public Path path() {
    return path;
  }

  /** Returns the whole file, or else its first 16 MiB, as of a dump of a large flash. */
  public byte[] start() {
    return start;
  }

  /**
   * Returns the whole file.
   *
   * @throws Refusal if it is past the limit
   */
  public byte[] bytes() {
    return InputFiles.readAll(new ByteArrayInputStream(start), path, Position.COMMAND_LINE);
  }

  /**
   * Returns the file as text.
   *
   * @throws Refusal if it is none
   */
  public SourceFile source() {
    if (source == null) {
      source = inputs.decode(path, bytes());
    }
    return source;
  }

  /** Tells whether the name ends, in any case, in a dot and one of these. */
  public boolean hasExtension(String... extensions) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return List.of(extensions).contains(name.substring(name.lastIndexOf('.') + 1));
  }

  /** Returns the first line that is neither blank nor starts with {@code #}; empty if none is. */
  public String firstLine() {
    List<String> lines = opening();
    return lines.get(lines.size() - 1);
  }

  /** Returns the lines up to {@link #firstLine} and that line, each without outer blanks. */
  public List<String> opening() {
    String text = source().text();
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = LineIndex.endOfLine(text, start);
      String line = text.substring(start, end).strip();
      lines.add(line);
      if (!line.isEmpty() && !line.startsWith("#")) {
        return lines;
      }
    }
    lines.add("");
    return lines;
  }

  /**
   * Returns which comes first in the first line: the colon of a key, or the comma of a row. It is a
   * blank if the line has neither, or opens a bracket, a comment or a devicetree node.
   */
  public char firstSeparator() {
    String line = firstLine();
    if (!line.isEmpty() && "[{/&".indexOf(line.charAt(0)) < 0) {
      for (int i = 0; i < line.length(); i++) {
        if (line.charAt(i) == ',' || line.charAt(i) == ':') {
          return i == 0 && line.charAt(i) == ':' ? ' ' : line.charAt(i);
        }
      }
    }
    return ' ';
  }
}
