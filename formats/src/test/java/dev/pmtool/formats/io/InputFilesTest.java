package dev.pmtool.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
  private static final Position INCLUDE = new Position("pm.yml", 7, 0);
  private static final Path FILE = Path.of("a b.h");

  @TempDir Path folder;

  @Test
  void readsATextOnceAndRemembersIt() throws IOException {
    Files.writeString(folder.resolve(FILE), "one\r\ntwo");
    InputFiles inputs = new InputFiles(folder);
    inputs.read(FILE, INCLUDE);
    Files.delete(folder.resolve(FILE));

    assertThat(inputs.read(FILE, INCLUDE).text()).isEqualTo("one\ntwo");
    assertThat(inputs.opened()).containsExactly(FILE);
    assertThat(inputs.lineAt(new Position("a b.h", 2, 1))).contains("two");
    assertThat(inputs.lineAt(new Position("a b.h", 1, 1))).contains("one");
    assertThat(inputs.lineAt(new Position("a b.h", 3, 1))).isEmpty();
    assertThat(inputs.lineAt(Position.of(FILE))).isEmpty();
    assertThat(inputs.lineAt(INCLUDE)).isEmpty();
  }

  @Test
  void blamesWhatAskedForAMissingFile() {
    InputFiles inputs = new InputFiles(folder);

    assertThatThrownBy(() -> inputs.read(FILE, INCLUDE))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("pm.yml:7: error: cannot read `a b.h`: no such file");
    assertThat(inputs.opened()).isEmpty();
  }

  @Test
  void aFolderIsNoFile() throws IOException {
    Files.createDirectory(folder.resolve(FILE));
    InputFiles inputs = new InputFiles(folder);

    assertThat(inputs.exists(FILE)).isFalse();
    assertThatThrownBy(() -> inputs.read(FILE, INCLUDE))
        .hasMessageContaining("cannot read `a b.h`");
    assertThatThrownBy(() -> inputs.size(FILE, INCLUDE)).hasMessageContaining("not a regular file");
  }

  @Test
  void readsUpToTheLimitAndNamesIt() throws IOException {
    InputFiles inputs = new InputFiles(folder);
    Files.write(folder.resolve(FILE), new byte[InputFiles.MAX_BYTES]);
    assertThat(inputs.readBytes(FILE, INCLUDE).length).isEqualTo(InputFiles.MAX_BYTES);

    Files.write(folder.resolve(FILE), new byte[InputFiles.MAX_BYTES + 1]);
    assertThatThrownBy(() -> inputs.readBytes(FILE, INCLUDE))
        .hasMessageContaining("limit of 16 MiB");
    assertThat(inputs.size(FILE, INCLUDE)).isEqualTo(InputFiles.MAX_BYTES + 1);
  }
}
