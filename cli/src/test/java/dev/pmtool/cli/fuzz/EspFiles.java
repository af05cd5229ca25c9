package dev.pmtool.cli.fuzz;

import dev.pmtool.cli.Workspace;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs {@code pm check} on the ESP-IDF inputs that pm reads only from disk. */
final class EspFiles {
  private EspFiles() {}

  /** Checks a dump whose bytes from the table's offset, or from another sector, are the input. */
  static void checkDump(byte[] input) {
    int offset = input.length % 5 == 4 ? 0x3000 : 0x8000;
    byte[] dump = new byte[offset + 2 + input.length + (input.length % 7 == 0 ? 0 : 0xc00)];
    Arrays.fill(dump, (byte) 0xff);
    dump[offset] = (byte) 0xaa;
    dump[offset + 1] = 0x50;
    System.arraycopy(input, 0, dump, offset + 2, input.length);
    inFolder(work -> work.write("dump", dump).pm("check", "dump", "--custom-bootloader"));
  }

  /** Checks a build folder whose {@code flasher_args.json} is the input. */
  static void checkBuild(byte[] input) {
    inFolder(
        work -> {
          work.write("t.csv", "nvs,data,nvs,0x11000,24K\nfw,app,factory,,1M\n")
              .write("build/flasher_args.json", input)
              .pm("esp", "gen", "t.csv", "build/t.bin");
          return work.pm("check", "build");
        });
  }

  static void inFolder(Function<Workspace, Workspace.Result> run) {
    try {
      Path folder = Files.createTempDirectory("pm-fuzz");
      try {
        // In a workspace, pm throws on any fault of its own.
        Workspace.Result result = run.apply(new Workspace(folder));
        if (result.status() != 0) {
          throw new Refusal(Code.SYNTAX, Position.COMMAND_LINE, result.err());
        }
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
