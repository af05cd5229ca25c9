package dev.pmtool.formats.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    Destination destination = Destination.of(path);
    if (destination.isDevice()) {
      devices.put(path, content);
      return true;
    }
    Path target = destination.path();
    boolean exists = Files.exists(target);
    prepareFolder(requireNonNullElse(target.getParent(), target)); // `Q:\` has no parent.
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
    Destination.of(path).write(content);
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
      Path parent = folder.getParent();
      if (parent == null) {
        throw new IOException("there is no such drive");
      }
      createFolder(parent);
      // Unlike createDirectory, this lets another run get there first.
      Files.createDirectories(folder);
      createdFolders.push(folder);
    }
  }
}
