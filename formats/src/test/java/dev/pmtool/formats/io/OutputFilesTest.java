package dev.pmtool.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pmtool.model.diag.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  private static final Path A = Path.of("a");
  private static final Path B = Path.of("b");

  @TempDir Path folder;

  private String[] names() {
    return folder.toFile().list();
  }

  @Test
  void createsFoldersAndWritesUtf8() {
    Path deep = Path.of("x/y z/ü.h");

    assertThat(new OutputFiles().add(deep, "ü\n").write(new InputFiles(folder)))
        .containsExactly(deep);
    assertThat(folder.resolve(deep)).hasBinaryContent(new byte[] {(byte) 0xc3, (byte) 0xbc, '\n'});
  }

  @Test
  void leavesUnchangedFilesAlone() throws IOException {
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    byte[] large = new byte[200_000];
    Files.setLastModifiedTime(Files.writeString(folder.resolve(A), "same"), longAgo);
    Files.setLastModifiedTime(Files.write(folder.resolve(B), large), longAgo);
    OutputFiles files = new OutputFiles().add(A, "same").add(B, out -> out.write(large));

    assertThat(files.write(new InputFiles(folder))).isEmpty();
    assertThat(Files.getLastModifiedTime(folder.resolve(A))).isEqualTo(longAgo);
    assertThat(Files.getLastModifiedTime(folder.resolve(B))).isEqualTo(longAgo);
    assertThat(names()).containsExactlyInAnyOrder("a", "b");

    large[large.length - 1] = 1;
    assertThat(files.write(new InputFiles(folder))).containsExactly(B);
    assertThat(folder.resolve(B)).hasBinaryContent(large);
  }

  @Test
  void refusesTwoContentsForOnePath() {
    OutputFiles files = new OutputFiles().add(A, "one").add(Path.of("./a"), "one");

    assertThat(files.paths()).containsExactly(A);
    assertThatThrownBy(() -> files.add(A, "two")).hasMessageContaining("two different outputs");
  }

  @Test
  void aFailedWriteChangesNothing() throws IOException {
    Files.writeString(folder.resolve(A), "old");
    OutputFiles files =
        new OutputFiles()
            .add(A, "new")
            .add(
                Path.of("new/deep/b"),
                out -> {
                  out.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                });

    assertThatThrownBy(() -> files.write(new InputFiles(folder)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("b`: no space left on device");
    assertThat(folder.resolve(A)).hasContent("old");
    assertThat(names()).containsExactly("a");
  }

  @Test
  void aFullDeviceIsNamedAndChangesNoFile() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "there is no /dev/full");
    Files.writeString(folder.resolve(A), "old");
    OutputFiles files = new OutputFiles().add(A, "new").add(full, "text").add(B, "new");

    assertThatThrownBy(() -> files.write(new InputFiles(folder)))
        .hasMessageContaining("cannot write `/dev/full`");
    assertThat(folder.resolve(A)).hasContent("old");
    assertThat(names()).containsExactly("a");
  }

  @Test
  void aReadOnlyFolderChangesNoOtherFile() throws IOException {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    assumeTrue(locked.toFile().setWritable(false), "folders cannot be made read-only");
    assumeFalse(Files.isWritable(locked), "this user may write anywhere");
    OutputFiles files = new OutputFiles().add(A, "new").add(Path.of("locked/b"), "new");

    assertThatThrownBy(() -> files.write(new InputFiles(folder)))
        .hasMessageContaining("permission denied");
    assertThat(names()).containsExactly("locked");
  }

  @Test
  void saysWhatIsInTheWay() throws IOException {
    Files.writeString(folder.resolve(A), "old");
    Files.createDirectory(folder.resolve(B));

    assertThatThrownBy(
            () -> new OutputFiles().add(Path.of("a/x"), "").write(new InputFiles(folder)))
        .hasMessageContaining("is a file, not a folder");
    assertThatThrownBy(() -> new OutputFiles().add(B, "").write(new InputFiles(folder)))
        .hasMessageContaining("`b`: it is a folder");
  }

  @Test
  void takesTheLongestNameThatTheFileSystemDoes() {
    Path name = Path.of("n".repeat(255));
    new OutputFiles().add(name, "text").write(new InputFiles(folder));

    assertThat(folder.resolve(name)).hasContent("text");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path script = Files.writeString(folder.resolve(A), "old");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    Files.createSymbolicLink(folder.resolve(B), A);

    new OutputFiles().add(B, "new").write(new InputFiles(folder));

    assertThat(folder.resolve(B)).isSymbolicLink();
    assertThat(script).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
        .isEqualTo("rwx------");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void createsTheFileThatALinkPointsTo() throws IOException {
    Files.createSymbolicLink(folder.resolve(B), A);

    new OutputFiles().add(B, "new").write(new InputFiles(folder));

    assertThat(folder.resolve(B)).isSymbolicLink();
    assertThat(folder.resolve(A)).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void refusesALinkToItself() throws IOException {
    Files.createSymbolicLink(folder.resolve(A), A);

    assertThatThrownBy(() -> new OutputFiles().add(A, "new").write(new InputFiles(folder)))
        .hasMessageContaining("run in a circle");
  }
}
