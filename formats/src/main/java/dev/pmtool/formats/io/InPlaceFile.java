package dev.pmtool.formats.io;

import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * A file of any size, such as a flash dump, of which ranges are read and overwritten. It never
 * grows. Unlike {@link OutputFiles}, a kill can leave a range half written.
 */
public final class InPlaceFile {
  private static final int CHUNK = 1 << 16;

  private final Path path;
  private final InputFiles inputs;

  public InPlaceFile(Path path, InputFiles inputs) {
    this.path = path;
    this.inputs = inputs;
  }

  public long size() {
    return inputs.size(path, Position.COMMAND_LINE);
  }

  /** Copies a range, which lies within the file, to a stream. */
  public void copy(long offset, long length, OutputStream out) throws IOException {
    try (InputStream in = inputs.open(path, Position.COMMAND_LINE)) {
      in.skipNBytes(offset);
      byte[] chunk = new byte[CHUNK];
      for (long left = length; left > 0; left -= CHUNK) {
        int wanted = (int) Math.min(left, CHUNK);
        if (in.readNBytes(chunk, 0, wanted) < wanted) {
          throw new IOException("its source shrank while it was read");
        }
        out.write(chunk, 0, wanted);
      }
    }
  }

  /** Overwrites a range, which lies within the file, with some content and then a filler. */
  public void overwrite(long offset, long length, InputStream content, byte filler)
      throws IOException {
    try (FileChannel file = FileChannel.open(inputs.resolve(path), StandardOpenOption.WRITE)) {
      file.position(offset);
      byte[] chunk = new byte[CHUNK];
      for (long left = length; left > 0; left -= CHUNK) {
        int wanted = (int) Math.min(left, CHUNK);
        Arrays.fill(chunk, content.readNBytes(chunk, 0, wanted), wanted, filler);
        ByteBuffer buffer = ByteBuffer.wrap(chunk, 0, wanted);
        while (buffer.hasRemaining()) {
          file.write(buffer);
        }
      }
    }
  }
}
