package dev.pmtool.formats.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where an output's path leads once symbolic links are followed, be there a file yet or not. */
final class Destination {
  /** Linux's own limit. */
  private static final int MAX_LINKS = 40;

  private final Path path;

  /** Whether it is an open file descriptor of this process, as {@code /dev/stdout} is. */
  private final boolean descriptor;

  private Destination(Path path, boolean descriptor) {
    this.path = path;
    this.descriptor = descriptor;
  }

  /** Follows an absolute path. */
  static Destination of(Path output) throws IOException {
    Path path = output;
    for (int links = 0; links <= MAX_LINKS; links++) {
      if (isDescriptor(path)) {
        return new Destination(path, true);
      }
      if (!Files.isSymbolicLink(path)) {
        return new Destination(path, false);
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("its symbolic links run in a circle");
  }

  private static boolean isDescriptor(Path path) throws IOException {
    Path folder = path.getParent();
    Path descriptors = Path.of("/dev/fd");
    return folder != null
        && folder.endsWith("fd")
        && Files.exists(folder)
        && Files.exists(descriptors)
        && Files.isSameFile(folder, descriptors);
  }

  Path path() {
    return path;
  }

  /** Tells whether it is a device, a pipe or a descriptor, which a rename would replace. */
  boolean isDevice() {
    return descriptor || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Writes to a device. If the shell has sent it to a file, what that file holds is kept. */
  void write(OutputFiles.Content content) throws IOException {
    String number = descriptor ? requireNonNull(path.getFileName()).toString() : "";
    if (number.equals("1") || number.equals("2")) {
      // Opening it anew would not move the shell's position in the file. It has to stay open.
      FileDescriptor standard = number.equals("1") ? FileDescriptor.out : FileDescriptor.err;
      write(content, new FileOutputStream(standard));
      return;
    }
    try (OutputStream out = Files.newOutputStream(path, descriptor ? APPEND : WRITE)) {
      write(content, out);
    }
  }

  private static void write(OutputFiles.Content content, OutputStream device) throws IOException {
    OutputStream out = new BufferedOutputStream(device);
    content.writeTo(out);
    out.flush();
  }
}
