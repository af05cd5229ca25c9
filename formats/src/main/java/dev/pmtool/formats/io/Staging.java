package dev.pmtool.formats.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Temporary files on their way into place. Closing it undoes whatever was not committed. */
final class Staging implements AutoCloseable {
  private final Map<Path, TemporaryFile> temporaries = new LinkedHashMap<>();
  private final Map<Path, OutputFiles.Content> devices = new LinkedHashMap<>();
  private final Deque<Path> createdFolders = new ArrayDeque<>();
  private final Set<Path> sweptFolders = new HashSet<>();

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
    prepareFolder(requireNonNull(target.getParent()));
    if (exists && content instanceof OutputFiles.InMemory known && known.isIn(target)) {
      return false; // Without a write, so that a full or read-only folder is no obstacle.
    }
    TemporaryFile temporary = TemporaryFile.beside(target);
    temporaries.put(path, temporary);
    if (exists) {
      temporary.copyPermissionsOfTarget();
    }
    temporary.write(content);
    return !exists || !temporary.matchesTarget();
  }

  /** Tells whether a staged path is written to directly, which cannot be undone. */
  boolean isDevice(Path path) {
    return devices.containsKey(path);
  }

  /** Puts in place the content that was staged for a path, and found to differ. */
  void commit(Path path) throws IOException {
    OutputFiles.Content content = devices.get(path);
    if (content == null) {
      requireNonNull(temporaries.get(path)).renameToTarget();
      createdFolders.clear();
      return;
    }
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.WRITE))) {
      content.writeTo(out);
    }
  }

  @Override
  public void close() throws IOException {
    for (TemporaryFile temporary : temporaries.values()) {
      temporary.close();
    }
    for (Path folder : createdFolders) {
      folder.toFile().delete(); // Fails, as it should, if another run has put files there.
    }
  }

  private void prepareFolder(Path folder) throws IOException {
    createFolder(folder);
    // Only once, since to look at one of our own files would unlock it.
    if (sweptFolders.add(folder.toRealPath())) {
      TemporaryFile.removeAbandoned(folder);
    }
  }

  private void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(requireNonNull(folder.getParent()));
      // Unlike createDirectory, this lets another run get there first.
      Files.createDirectories(folder);
      createdFolders.push(folder);
    }
  }
}
