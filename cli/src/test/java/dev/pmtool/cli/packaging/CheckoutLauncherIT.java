package dev.pmtool.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./pm} builds. A stand-in for Maven counts the builds and delivers the real jar. */
class CheckoutLauncherIT {
  private static final String VERSION_LINE = "pm " + Installation.version() + "\n";
  private static final String MAVEN =
      """
      #!/bin/sh
      echo chatter
      echo build >>builds.txt
      [ ! -e model/src/main/Broken.java ] || exit 1
      sleep 1
      mkdir -p cli/target/lib
      cp -f "$REAL_LIB"/pm.jar* cli/target/lib
      """;

  @TempDir Path folder;
  private Workspace checkout;

  @BeforeEach
  void copyLauncher() throws IOException {
    Tools.assumeInstalled("sh");
    checkout = new Workspace(folder.resolve("a checkout"));
    for (String file :
        List.of(
            "pm",
            "cli/src/dist/lib/launch.sh",
            "cli/src/dist/lib/jvm.options",
            "pom.xml",
            "cli/pom.xml")) {
      checkout.write(file, Files.readAllBytes(Workspace.project(file)));
    }
    checkout
        .write("model/src/main/A.java", "")
        .write("cli/src/packaging/B.java", "")
        .write("tools/mvn", MAVEN);
    Tools.run(checkout.path(""), "chmod", "+x", "pm", "tools/mvn").succeeded();
    Files.createSymbolicLink(folder.resolve("pm"), Path.of("a checkout/pm"));
  }

  @Test
  void twoFirstRunsShareOneBuildAndKeepStdoutClean() {
    shell("./pm --version >one & ./pm --version >two && wait $!").succeeded();

    assertThat(folder.resolve("one")).hasContent(VERSION_LINE);
    assertThat(folder.resolve("two")).hasContent(VERSION_LINE);
    assertThat(shell("./pm --version").out()).isEqualTo(VERSION_LINE);
    assertThat(checkout.read("builds.txt")).hasLineCount(1);
  }

  @Test
  void rebuildsAfterAChangeAndNeverRunsAnOutdatedJar() {
    shell("cd a* && mvn && touch -t 202001010000 cli/target/lib/pm.jar").succeeded();
    checkout.write("model/src/main/Broken.java", "");

    Result result = shell("./pm --version").refused("chatter", "the build failed");

    assertThat(result.out()).doesNotContain(VERSION_LINE);
    assertThat(checkout.path("cli/target/build.lock")).doesNotExist();
  }

  @Test
  void takesOverTheLockOfAKilledBuild() {
    checkout.write("cli/target/build.lock", shell("echo $$").out());

    assertThat(shell("./pm --version").succeeded().out()).endsWith(VERSION_LINE);
  }

  private Result shell(String script) {
    return Tools.run(
        folder,
        "env",
        "PATH=" + checkout.path("tools") + ":" + System.getenv("PATH"),
        "REAL_LIB=" + Workspace.project("cli/target/lib"),
        "sh",
        "-c",
        script);
  }
}
