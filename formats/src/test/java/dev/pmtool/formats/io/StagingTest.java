package dev.pmtool.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops another process in the middle of a write, to see what it leaves and what others see. */
class StagingTest {
  private static final Path A = Path.of("a");
  private static final Path B = Path.of("b");

  @TempDir Path folder;
  private Process other;

  /** Stages one file and half of another, says so, and goes on when its stdin is closed. */
  static final class OtherRun {
    private OtherRun() {}

    public static void main(String[] arguments) {
      new OutputFiles()
          .add(A, "other")
          .add(
              B,
              out -> {
                out.write("oth".getBytes(UTF_8));
                out.flush();
                System.out.println("halfway");
                System.in.readAllBytes();
                out.write("er".getBytes(UTF_8));
              })
          .write(new InputFiles(Path.of(arguments[0])));
    }
  }

  @BeforeEach
  void startAnotherRun() throws IOException {
    write("old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    other =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                OtherRun.class.getName(),
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(other.inputReader(UTF_8).readLine()).isEqualTo("halfway");
  }

  @AfterEach
  void stopIt() throws InterruptedException {
    other.destroyForcibly().waitFor();
  }

  @ParameterizedTest
  @ValueSource(strings = {"old", "new"})
  void aKillLeavesWholeFilesAndTheNextRunClearsUp(String next) throws InterruptedException {
    // Unlike the method of Process, this leaves stdin open until the process is dead.
    other.toHandle().destroyForcibly();
    other.waitFor();
    assertBothHold("old");
    assertThat(folder.toFile().list()).hasSize(4);

    write(next);

    assertBothHold(next);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void twoRunsAtOnceBothSucceed() throws IOException, InterruptedException {
    write("new");
    assertBothHold("new");

    other.getOutputStream().close();

    assertThat(other.waitFor()).isZero();
    assertBothHold("other");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  private void write(String text) {
    new OutputFiles().add(A, text).add(B, text).write(new InputFiles(folder));
  }

  private void assertBothHold(String text) {
    assertThat(folder.resolve(A)).hasContent(text);
    assertThat(folder.resolve(B)).hasContent(text);
  }
}
