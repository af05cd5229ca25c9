package dev.pmtool.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  @Test
  void quotesEachRuleAtItsLineAndWritesNothing(@TempDir Path directory) {
    Workspace workspace =
        new Workspace(directory)
            .write(
                "pm.yml",
                """
                #define PAGE 0x1000
                store:
                  placement: {before: end, align: {start: PAGE}}
                  size: 0x100
                """);

    assertThat(workspace.pm("explain", "EMPTY_0", "--soc", "nrf52840").succeeded().out())
        .isEqualTo(
            """
            `EMPTY_0` is 0xff100..0x100000 in `flash_primary`: 0xf00 bytes (3.7 KiB)
              - it is padding behind `store`, which is packed from the top
              - `store` must start aligned to 0x1000
                  pm.yml:3: placement: {before: end, align: {start: PAGE}}
            """);
    assertThat(workspace.path("build")).doesNotExist();
    workspace.pm("explain", "stor", "pm.yml", "--soc", "nrf52840").refused("did you mean `store`?");
  }
}
