package dev.pmtool.cli.esp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.cli.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;

/** A small flash in a file, and what it should hold after an operation. */
final class TestFlash {
  static final String FILE = "flash.bin";
  static final String TABLE =
      """
      log,    data, fat,   0x9000,  8K
      serial, data, fat,   0xb000,  4K,  readonly
      second, app,  ota_2, 0x10000, 4K
      first,  app,  ota_1, 0x20000, 68K, encrypted
      beyond, data, nvs,   0x31000, 16K
      """;

  private final byte[] original = new byte[0x32000];

  /**
   * Writes {@code t.csv}, and a flash of noise that has that table and ends inside its last row.
   */
  TestFlash(Workspace workspace) throws IOException {
    workspace.write("t.csv", TABLE).pm("esp", "gen", "t.csv", "t.bin").succeeded();
    new Random(1).nextBytes(original);
    ByteBuffer.wrap(original).put(0x8000, Files.readAllBytes(workspace.path("t.bin")));
    workspace.write(FILE, original);
  }

  byte[] original() {
    return original.clone();
  }

  byte[] range(int offset, int size) {
    return Arrays.copyOfRange(original, offset, offset + size);
  }

  /** Returns the flash with a range erased, and some text at its start. */
  byte[] with(int offset, int size, String text) {
    byte[] bytes = original();
    Arrays.fill(bytes, offset, offset + size, (byte) 0xff);
    ByteBuffer.wrap(bytes).put(offset, text.getBytes(UTF_8));
    return bytes;
  }
}
