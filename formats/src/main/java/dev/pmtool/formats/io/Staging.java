package dev.pmtool.formats.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Temporary files on their way into place. Closing it undoes whatever was not committed. */
final class Staging implements AutoCloseable {
  private static final String SUFFIX = ".pm-tmp";
  private static final long ABANDONED_AFTER_MILLIS = 60 * 60 * 1000;

  private final Map<Path, Path> targetByTemporary = new LinkedHashMap<>();
  private final Map<Path, OutputFiles.Content> devices = new LinkedHashMap<>();
  private final Deque<Path> createdFolders = new ArrayDeque<>();

  /** Writes content beside its absolute target, and tells whether it differs from what is there. */
  boolean stage(Path path, OutputFiles.Content content) throws IOException {
    boolean exists = Files.exists(path);
    if (exists && Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    if (exists && !Files.isRegularFile(path)) {
      devices.put(path, content); // Such as /dev/stdout, which a rename would replace.
      return true;
    }
    Path target = exists ? path.toRealPath() : path;
    Path folder = requireNonNull(target.getParent());
    createFolder(folder);
    String prefix = "." + target.getFileName() + ".";
    removeAbandoned(folder, prefix);
    Path temporary = folder.resolve(prefix + Long.toHexString(new Random().nextLong()) + SUFFIX);
    targetByTemporary.put(temporary, target);
    write(temporary, content, StandardOpenOption.CREATE_NEW);
    if (exists && Files.mismatch(temporary, target) < 0) {
      Files.delete(temporary);
      targetByTemporary.remove(temporary);
      return false;
    }
    return true;
  }

  /** Moves every staged file into place. */
  void commit() throws IOException {
    for (Map.Entry<Path, OutputFiles.Content> device : devices.entrySet()) {
      write(device.getKey(), device.getValue(), StandardOpenOption.WRITE);
    }
    for (Map.Entry<Path, Path> move : targetByTemporary.entrySet()) {
      Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
    targetByTemporary.clear();
    createdFolders.clear();
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : targetByTemporary.keySet()) {
      Files.deleteIfExists(temporary);
    }
    for (Path folder : createdFolders) {
      Files.deleteIfExists(folder);
    }
  }

  private static void write(Path file, OutputFiles.Content content, StandardOpenOption how)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how))) {
      content.writeTo(out);
    }
  }

  private void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(requireNonNull(folder.getParent()));
      Files.createDirectories(
          folder); // Unlike createDirectory, it lets another run get there first.
      createdFolders.push(folder);
    }
  }

  /** Clears up after a killed run, but spares the files of one that may still be going. */
  private static void removeAbandoned(Path folder, String prefix) throws IOException {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.startsWith(prefix) && name.endsWith(SUFFIX)) {
        Path file = folder.resolve(name);
        if (System.currentTimeMillis() - file.toFile().lastModified() > ABANDONED_AFTER_MILLIS) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
