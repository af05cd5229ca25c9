package dev.pmtool.formats.esp;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads table files of either form. It applies none of the {@link TableRules}.
 *
 * @param environment the variables that a CSV table may use
 */
public record TableFiles(
    InputFiles inputs, TableSettings settings, Map<String, String> environment, Log log) {
  /** The most rows or records that are read: ten times what a device can take. */
  static final int MAX_ROWS = 1000;

  /**
   * Returns a file's entries in order.
   *
   * @throws Refusal if it is unreadable or malformed
   */
  public List<Entry> read(Path path) {
    return parse(path, inputs.readBytes(path, Position.COMMAND_LINE), BinaryTable.Checksum.MD5);
  }

  /** Like {@link #read}, for a file whose bytes are at hand. */
  public List<Entry> parse(Path path, byte[] bytes, BinaryTable.Checksum checksum) {
    return BinaryTable.isBinary(bytes)
        ? BinaryTable.read(bytes, checksum, Position.of(path), 0, log)
        : CsvReader.read(decode(path, bytes), settings, environment, log);
  }

  private SourceFile decode(Path path, byte[] bytes) {
    try {
      return inputs.decode(path, bytes);
    } catch (Refusal notText) {
      throw new Refusal(
          notText
              .diagnostics()
              .get(0)
              .note("nor is it a binary table with partitions, which starts with the bytes AA 50")
              .hint(
                  "for a dump of the whole flash, use `pm convert --to esp-csv` or `pm esp parttool --image`"));
    }
  }

  static void requireWithinLimit(int rows, Position at) {
    if (rows > MAX_ROWS) {
      throw new Refusal(
          Code.LIMIT, at, "the table is longer than the limit of " + MAX_ROWS + " rows");
    }
  }
}
