package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MainTest {
  @TempDir Path folder;

  private Workspace.Result pm(String... arguments) {
    return new Workspace(folder).pm(arguments);
  }

  @ParameterizedTest
  @EnumSource(Subcommand.class)
  void everyCommandIsListedAndHasHelpWithAnExample(Subcommand command) {
    String name = String.join(" ", command.words());
    String help = pm((name + " --help").split(" ", -1)).succeeded().out();

    assertThat(pm("--help").succeeded().out()).contains("  " + name + " ", command.summary());
    assertThat(help)
        .startsWith("Usage: pm " + name)
        .containsPattern("(?s)Examples?:\\R.*pm " + name + "\\b");
    assertThat(help.lines()).allMatch(line -> line.length() <= 100);
    assertThat(pm(("help " + name).split(" ", -1)).succeeded().out()).isEqualTo(help);
  }

  @Test
  void aLongHelpHasTheEverydayOptionsFirstAndTheRestBySubject() {
    assertThat(pm("solve", "--help").succeeded().out())
        .containsSubsequence(
            "\nOptions:",
            " --safe ",
            " --overlay ",
            "\nThe chip:",
            " --erase-size ",
            "\nMCUboot:",
            " --swap ",
            "\nNordic's command line:",
            " --input-files ",
            "\nESP-IDF",
            " --partition-table-offset ",
            "\nMessages:",
            " --strict ");
  }

  @Test
  void withoutACommandItListsThemOnStderr() {
    assertThat(pm()).isEqualTo(new Workspace.Result(2, "", pm("help").out()));
  }

  @Test
  void aGroupListsOnlyItsOwnCommands() {
    assertThat(pm("esp").status()).isEqualTo(2);
    assertThat(pm("esp", "-h").succeeded().out())
        .contains("esp gen", "esp parttool")
        .doesNotContain("sifli");
  }

  @ParameterizedTest
  @CsvSource({"slove, solve, pm", "esp partool, parttool, pm esp"})
  void suggestsTheCommandThatWasMeant(String typed, String meant, String group) {
    Workspace.Result result = pm(typed.split(" ", -1));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .contains("unknown command", "did you mean `" + meant + "`?", "see `" + group + " --help`");
  }

  @Test
  void printsItsVersion() {
    assertThat(pm("--version").succeeded().out()).matches("pm \\S+\n");
  }
}
