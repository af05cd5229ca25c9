package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.diag.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the README and the manual true. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  private Workspace workspace;

  @BeforeEach
  void copyExample(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    for (String file : List.of("testdata/stm32f407/pm.yml", "testdata/stm32f407/regions.yml")) {
      workspace.write(file, page(file));
    }
  }

  @Test
  void theReadmesCommandsRunInOrder() throws IOException {
    List<String> commands =
        page("README.md").lines().filter(line -> line.startsWith("./pm ")).toList();

    assertThat(commands).hasSizeGreaterThan(1).allSatisfy(command -> run(command).succeeded());
    assertThat(workspace.read("build/pm_config.h")).contains("#define PM_ADDRESS 0x8020000");
    assertThat(workspace.read("build/map.html")).contains("mcuboot_secondary");
  }

  @Test
  void theReadmeShowsTheWholeExampleAndItsMap() throws IOException {
    String rules = "testdata/stm32f407/pm.yml";

    assertThat(readmeBlock("yaml")).isEqualTo("# " + rules + "\n" + page(rules));
    Workspace.Result solve = run(readmeBlock("sh").strip()).succeeded();
    assertThat(solve.out()).contains(readmeBlock("text"));
    assertThat(solve.err()).isEmpty();
  }

  @Test
  void everyCommandAndMessageCodeIsListed() throws IOException {
    String commands = page("docs/commands.md");

    for (Subcommand command : Subcommand.values()) {
      assertThat(commands).contains("`" + String.join(" ", command.words()) + "`");
    }
    for (Code code : Code.values()) {
      assertThat(commands).contains("`" + code.name().toLowerCase(Locale.ROOT) + "`");
    }
  }

  @Test
  void theReadmeListsEveryPageAndEveryLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> files = Files.list(Workspace.project("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).toList()) {
        assertThat(page("README.md")).contains("(docs/" + file.getFileName() + ")");
        checkLinks(file);
      }
    }
    checkLinks(Workspace.project("README.md"));
    checkLinks(Workspace.project("CONTRIBUTING.md"));
  }

  private static void checkLinks(Path file) throws IOException {
    Matcher link = LINK.matcher(Files.readString(file));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).as("a link in %s", file).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readString(target)
                    .lines()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchor))
            .as("a link in %s", file)
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-');
  }

  private Workspace.Result run(String command) {
    return workspace.pm(command.replaceAll("^\\./pm | +#.*", "").split(" ", -1));
  }

  /** Returns the README's first block in a language. */
  private static String readmeBlock(String language) throws IOException {
    String readme = page("README.md");
    int start = readme.indexOf('\n', readme.indexOf("```" + language)) + 1;
    return readme.substring(start, readme.indexOf("```", start));
  }

  private static String page(String path) throws IOException {
    return Files.readString(Workspace.project(path));
  }
}
