package dev.pmtool.formats.esp.flash;

import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.io.InPlaceFile;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A file whose byte N is flash address N. It is changed in place and never grows. */
public final class FlashDump implements Flash {
  private static final byte ERASED = (byte) 0xff;

  private final Path path;
  private final InputFiles inputs;
  private final InPlaceFile file;

  public FlashDump(Path path, InputFiles inputs) {
    this.path = path;
    this.inputs = inputs;
    this.file = new InPlaceFile(path, inputs);
  }

  @Override
  public Position at() {
    return Position.of(path);
  }

  @Override
  public byte[] readTable(long offset) {
    long size = file.size();
    if (offset >= size) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS,
          at(),
          "no partition table at " + Bytes.hex(offset) + ": the image ends at " + Bytes.hex(size));
    }
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    try {
      file.copy(offset, Math.min(BinaryTable.LENGTH, size - offset), table);
    } catch (IOException e) {
      throw IoErrors.cannot("read", path, e, Position.COMMAND_LINE);
    }
    return table.toByteArray();
  }

  @Override
  public void read(Entry partition, Path output) {
    requireWithin(partition);
    requireOtherFile(output);
    new OutputFiles()
        .add(output, out -> file.copy(partition.offset(), partition.size(), out))
        .write(inputs);
  }

  @Override
  public void erase(Entry partition) {
    requireWithin(partition);
    overwrite(partition, InputStream.nullInputStream());
  }

  @Override
  public void requireWritable(Path input) {
    requireOtherFile(input);
  }

  @Override
  public void write(Entry partition, Path input) {
    requireWithin(partition);
    overwrite(partition, inputs.open(input, Position.COMMAND_LINE));
  }

  private void overwrite(Entry partition, InputStream content) {
    try (content) {
      file.overwrite(partition.offset(), partition.size(), content, ERASED);
    } catch (IOException e) {
      throw IoErrors.cannot("write", path, e, Position.COMMAND_LINE);
    }
  }

  private void requireWithin(Entry partition) {
    long size = file.size();
    if (partition.end() > size) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS,
          at(),
          partition.label()
              + " ends at "
              + Bytes.hex(partition.end())
              + ", past the end of the image at "
              + Bytes.hex(size));
    }
  }

  private void requireOtherFile(Path other) {
    if (inputs.isSameFile(path, other)) {
      throw new Refusal(Code.CONFLICT, at(), "`" + other + "` is the flash image itself");
    }
  }
}
