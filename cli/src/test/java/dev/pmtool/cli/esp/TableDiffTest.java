package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code pm diff} and {@code pm solve --against} on ESP-IDF tables. */
class TableDiffTest {
  private static final String OLD =
      """
      my-log,data,fat,,8K,
      calibration_of_the_radio,data,fat,,4K,readonly
      fw,app,factory,,1M,
      """;

  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) {
    work = new Workspace(folder).write("old.csv", OLD);
  }

  private Workspace.Result pm(String line) {
    return work.pm(line.strip().split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fw,app   | 'x,data,fat,,4K\nfw,app' | ''                     | 1 | `x` is new
          readonly | ''                       | ''                     | 1 | loses `readonly`
          8K,      | 8K,readonly              | ''                     | 0 | gains `readonly`
          my-log   | trace                    | ' --rename my-log=trace' | 0 | `my-log` is now named `trace`
          my-log   | my_log                   | ''                     | 0 | `my-log` is now named `my_log`
          """)
  void shippedDevicesKeepTheirRows(
      String from, String to, String flags, int status, String message) {
    work.write("new.csv", OLD.replace(from, to));

    Workspace.Result result = pm("diff old.csv new.csv" + flags);

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
    assertThat(pm("diff old.csv new.csv --table-rewritten --strict" + flags).succeeded().out())
        .contains("1 changed");
  }

  @Test
  void aNameThatTheDeviceCutsIsTheSameName() {
    pm("esp gen old.csv old.bin").succeeded();

    assertThat(pm("diff old.bin old.csv --strict").succeeded().out()).contains("0 changed");
  }

  @Test
  void onlyTheNewTableMustFitTheFlash() {
    pm("diff old.csv old.csv --flash-size 1MB").refused("`fw` ends at 0x110000");
    pm("diff old.csv old.csv --flash-size 2MB").succeeded();
  }

  @Test
  void againstReadsTheShippedTableAtItsOffset() {
    pm("freeze old.csv -o static.yml").succeeded();

    pm("solve --static static.yml --against old.csv").succeeded();
    pm("solve --static static.yml --against old.csv --partition-table-offset 0x9000")
        .refused("`my-log`", "moved from 0xa000 to 0x9000");
  }
}
