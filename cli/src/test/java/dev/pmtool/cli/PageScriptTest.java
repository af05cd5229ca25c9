package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows pages of the manual as a reader would. A {@code yaml} or {@code diff} block that starts
 * with {@code # FILE} writes or changes that file. A {@code console} block is run, and must print
 * what it shows, where a line of three dots stands for any lines.
 */
class PageScriptTest {
  private static final Pattern BLOCK =
      Pattern.compile("```(yaml|diff|console)\n(?:# (\\S+)\n)?(.*?)```", Pattern.DOTALL);
  private static final List<String> EXAMPLES =
      List.of(
          "testdata/basic/pm.yml", "testdata/basic/autoconf.h", "testdata/stm32f407/regions.yml");

  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/getting-started.md", "docs/shipping.md", "docs/solve.md"})
  void eachCommandPrintsWhatThePageShows(String page, @TempDir Path folder) throws IOException {
    Workspace workspace = new Workspace(folder);
    for (String example : EXAMPLES) {
      workspace.write(example, Files.readString(Workspace.project(example)));
    }
    int commands = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(Workspace.project(page))); block.find(); ) {
      String file = block.group(2);
      if (block.group(1).equals("console")) {
        for (String step : block.group(3).substring(2).split("(?m)^\\$ ", -1)) {
          run(step, workspace);
          commands++;
        }
      } else if (file != null) {
        workspace.write(
            file,
            block.group(1).equals("yaml")
                ? block.group(3)
                : changed(workspace.read(file), block.group(3)));
      }
    }
    assertThat(commands).isPositive();
  }

  private static String changed(String text, String diff) {
    String removed = linesWith("-", diff);
    assertThat(text).contains(removed);
    return removed.isEmpty()
        ? text + linesWith("+", diff)
        : text.replace(removed, linesWith("+", diff));
  }

  private static String linesWith(String sign, String diff) {
    return diff.lines()
        .filter(line -> line.startsWith(sign))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private static void run(String step, Workspace workspace) {
    String command = step.lines().findFirst().orElseThrow();
    String[] words = command.split(" ", -1);
    if (words[0].equals("cp")) {
      workspace.write(words[2], workspace.read(words[1]));
      return;
    }
    Workspace.Result result =
        words[0].equals("grep")
            ? grep(words[1], workspace.read(words[2]))
            : workspace.pm(Arrays.copyOfRange(words, 1, words.length));
    String shown =
        step.lines()
            .skip(1)
            .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    assertThat(result.err() + result.out()).as(command).matches(shown);
    assertThat(result.status()).as(command).isEqualTo(step.contains(" error: ") ? 1 : 0);
  }

  private static Workspace.Result grep(String word, String text) {
    String found =
        text.lines()
            .filter(line -> line.contains(word))
            .collect(Collectors.joining("\n", "", "\n"));
    return new Workspace.Result(0, found, "");
  }
}
