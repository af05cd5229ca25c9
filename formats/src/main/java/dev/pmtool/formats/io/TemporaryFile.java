package dev.pmtool.formats.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;

/**
 * A file that is written beside its target and then renamed over it. Closing it deletes it, unless
 * it has been renamed.
 *
 * <p>It is locked for as long as it exists. The system drops the locks of a process that is killed,
 * and so a later run can tell litter from the work of a run that is still going. Closing any
 * descriptor of a file drops them too, which is why all access goes through one channel.
 */
final class TemporaryFile implements AutoCloseable {
  private static final String PREFIX = ".";
  private static final String SUFFIX = ".pm-tmp";
  private static final int CHUNK = 1 << 16;

  /** On a file system without locks, a file of this age is taken for litter. */
  private static final long ABANDONED_AFTER_MILLIS = 60 * 60 * 1000;

  private final Path path;
  private final Path target;
  private final FileChannel channel;
  private boolean renamed;

  private TemporaryFile(Path path, Path target) throws IOException {
    this.path = path;
    this.target = target;
    this.channel = FileChannel.open(path, CREATE_NEW, READ, WRITE);
  }

  /** Creates an empty file in the folder of its target. */
  static TemporaryFile beside(Path target) throws IOException {
    while (true) {
      String name = PREFIX + Long.toHexString(new Random().nextLong()) + SUFFIX;
      TemporaryFile file = new TemporaryFile(target.resolveSibling(name), target);
      if (file.claim()) {
        return file;
      }
      file.close();
    }
  }

  /** Locks the file, unless another run took it for litter in the moment before. */
  private boolean claim() {
    try {
      return channel.tryLock() != null && Files.exists(path);
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocksHere) {
      return true;
    }
  }

  void write(OutputFiles.Content content) throws IOException {
    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
    content.writeTo(out);
    out.flush();
  }

  /** Tells whether the target, which exists, already holds what was written. */
  boolean matchesTarget() throws IOException {
    if (channel.size() != Files.size(target)) {
      return false;
    }
    InputStream written = Channels.newInputStream(channel.position(0));
    try (InputStream old = Files.newInputStream(target)) {
      byte[] chunk;
      do {
        chunk = written.readNBytes(CHUNK);
        if (!Arrays.equals(chunk, old.readNBytes(CHUNK))) {
          return false;
        }
      } while (chunk.length > 0);
      return true;
    }
  }

  /** Keeps the existing target private or executable, if it is. */
  void copyPermissionsOfTarget() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (view != null) {
      var permissions = view.readAttributes().permissions();
      // Some mounts give every file the same permissions, and refuse to set any.
      if (!permissions.equals(Files.getPosixFilePermissions(path))) {
        Files.setPosixFilePermissions(path, permissions);
      }
    }
  }

  void renameToTarget() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    renamed = true;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (!renamed) {
        Files.deleteIfExists(path);
      }
    }
  }

  /** Deletes what killed runs left in a folder. What cannot be deleted does no harm, and stays. */
  static void removeAbandoned(Path folder) {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.startsWith(PREFIX) && name.endsWith(SUFFIX)) {
        removeIfAbandoned(folder.resolve(name));
      }
    }
  }

  private static void removeIfAbandoned(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (FileChannel channel = FileChannel.open(file, READ)) {
      if (channel.tryLock(0, Long.MAX_VALUE, /* shared= */ true) != null) {
        Files.deleteIfExists(file);
      }
    } catch (OverlappingFileLockException inUseByAnotherThread) {
      return;
    } catch (IOException cannotTell) {
      if (System.currentTimeMillis() - file.toFile().lastModified() > ABANDONED_AFTER_MILLIS) {
        file.toFile().delete();
      }
    }
  }
}
