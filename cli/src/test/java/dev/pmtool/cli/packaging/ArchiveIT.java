package dev.pmtool.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both archives as users unpack and run them. */
class ArchiveIT {
  private static final String RULES = "boot: {size: 0x8000, placement: {before: app}}\n";
  private static final String VERSION_LINE = "pm " + Installation.version() + "\n";
  private static final String LOG_CLASSES = "PM_JAVA_OPTS=-Xlog:class+load:file=loaded.txt";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"portable", "standalone"})
  void solvesWithoutWritingToItsOwnFolder(String kind) {
    Installation pm = Installation.of(kind);
    Workspace work = new Workspace(folder).write("pm.yml", RULES);

    pm.run(folder, pm.launcher(), "solve", "--soc", "nrf52840").succeeded();

    assertThat(work.read("build/pm.config")).contains("PM_APP_ADDRESS=0x8000\n");
    String archive = Installation.archive(kind).toString();
    assertThat(Tools.run(pm.root(), "find", ".", "-type", "f").out().lines())
        .hasSameSizeAs(
            Tools.run(folder, "tar", "tzf", archive)
                .out()
                .lines()
                .filter(name -> !name.endsWith("/"))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"portable", "standalone"})
  void takesEveryClassOfASolveFromTheClassDataArchive(String kind) {
    Installation pm = Installation.of(kind);
    Workspace work = new Workspace(folder).write("pm.yml", RULES);

    pm.run(folder, LOG_CLASSES, pm.launcher(), "solve", "--soc", "nrf52840").succeeded();

    assertThat(work.read("loaded.txt"))
        .contains("picocli.CommandLine source: shared objects file")
        .doesNotContainPattern("source: .*pm\\.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"portable", "standalone"})
  void solvesUnderALimitOnAddressSpaceAndUsesACacheThatWasMadeWithout(String kind) {
    Installation pm = Installation.unpack(Installation.archive(kind), folder);
    Workspace work = new Workspace(folder).write("pm.yml", RULES);
    String script = "ulimit -v 2000000 && exec \"$0\" solve --soc nrf52840";

    pm.run(folder, "sh", "-c", script, pm.launcher()).succeeded();
    assertThat(work.read("build/pm.config")).contains("PM_APP_ADDRESS=0x8000\n");

    pm.run(folder, pm.launcher(), "--version").succeeded();
    pm.run(folder, LOG_CLASSES, "sh", "-c", script, pm.launcher()).succeeded();
    assertThat(work.read("loaded.txt")).contains("picocli.CommandLine source: shared objects file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xshare:off", "-XX:+UseParallelGC", "-Xmx2g"})
  void takesJavaOptionsThatItsCacheWasNotMadeWith(String option) {
    Installation pm = Installation.of("standalone");

    Result result = pm.run(folder, "PM_JAVA_OPTS=" + option, pm.launcher(), "--version");

    assertThat(result.succeeded().out()).isEqualTo(VERSION_LINE);
  }

  @Test
  void holdsLaunchersCmakePackageAndLicences() {
    Path root = Installation.portable().root();

    assertThat(root.resolve("bin/pm.cmd")).content().contains("pm.jar");
    assertThat(root.resolve("share/pm/pm.schema.json")).content().contains("$schema");
    assertThat(root.resolve("cmake/pmConfigVersion.cmake"))
        .content()
        .contains("set(PACKAGE_VERSION " + Installation.version() + ")");
    assertThat(root.resolve("licenses/README.md"))
        .content()
        .contains("choco-solver:6")
        .doesNotContain("${");
    assertThat(root.resolve("licenses/jackson-core/META-INF/NOTICE")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({"pm sol, solve", "pm esp ge, gen", "pm solve --so, --soc"})
  void completesInBash(String typed, String expected) {
    Tools.assumeInstalled("bash");
    String script =
        """
        . share/bash-completion/completions/pm
        COMP_LINE=$1 COMP_WORDS=($1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_pm 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;

    Result result = Tools.run(Installation.portable().root(), "bash", "-c", script, "bash", typed);

    assertThat(result.out().strip()).isEqualTo(expected);
  }

  @Test
  void runsThroughRelativeSymlinks() throws IOException {
    Installation pm = Installation.portable();
    Files.createDirectory(folder.resolve("links"));
    Files.createSymbolicLink(folder.resolve("links/first"), Path.of(pm.launcher()));
    Files.createSymbolicLink(folder.resolve("second"), Path.of("links/first"));

    assertThat(pm.run(folder, "./second", "--version").out()).isEqualTo(VERSION_LINE);
    Tools.run(folder, "rm", "second", "links/first"); // JUnit warns of links that leave its folder.
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LC_ALL=POSIX", "LANG=tr_TR.UTF-8"})
  void readsNonAsciiPathsInAnyLocale(String locale) {
    Installation pm = Installation.portable();
    // A script carries the name, since this test's own JVM may be unable to.
    new Workspace(folder)
        .write("rules", RULES)
        .write(
            "run.sh",
            "mkdir 'ölçü 表' && cd ./*表 && cp ../rules İ.yml && \"$1\" solve İ.yml --soc nrf52840\n"
                + "status=$?; cd .. && rm -r ./*表; exit $status\n");

    Result result = pm.run(folder, locale, "sh", "run.sh", pm.launcher()).succeeded();

    assertThat(result.out()).contains("İ.yml");
  }

  @Test
  void passesJavaOptionsEvenForAnotherCollector() {
    Installation pm = Installation.portable();

    Result result =
        pm.run(folder, "PM_JAVA_OPTS=-XX:+UseSerialGC -Xlog:gc", pm.launcher(), "--version");

    assertThat(result.succeeded().out()).contains("Using Serial").endsWith(VERSION_LINE);
  }

  @Test
  void namesAWrongJavaHomeUnlessItBringsItsOwnJava() {
    Installation portable = Installation.portable();
    portable
        .run(folder, "JAVA_HOME=/no/such/jdk", portable.launcher(), "--version")
        .refused("/no/such/jdk", "JAVA_HOME");

    Installation standalone = Installation.of("standalone");
    standalone
        .run(folder, "JAVA_HOME=/no/such/jdk", standalone.launcher(), "--version")
        .succeeded();
  }

  @Test
  void refusesAnOldJava() {
    Installation pm = Installation.portable();
    new Workspace(folder).write("bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
    Tools.run(folder, "chmod", "+x", "bin/java");

    pm.run(folder, "JAVA_HOME=" + folder, pm.launcher(), "--version").refused("Java 17 or later");
  }

  @Test
  void runsWhereNoCacheCanBeKept() {
    Installation pm = Installation.portable();

    Result result =
        pm.run(folder, "XDG_CACHE_HOME=/dev/null", "TMPDIR=/dev/null", pm.launcher(), "--version");

    assertThat(result.out()).isEqualTo(VERSION_LINE);
  }

  @Test
  void ignoresADamagedClassDataArchiveAndReplacesAStaleOne() throws IOException {
    Installation pm = Installation.unpack(Installation.archive("portable"), folder);
    assertThat(pm.run(folder, pm.launcher(), "--version").out()).isEqualTo(VERSION_LINE);
    Path archive = classDataArchive();
    byte[] start = Arrays.copyOf(Files.readAllBytes(archive), 100_000);
    Files.delete(archive);
    Files.write(archive, start);

    assertThat(pm.run(folder, pm.launcher(), "--version").out()).isEqualTo(VERSION_LINE);

    Tools.run(pm.root(), "touch", "-t", "202001010000", "lib/pm.jar").succeeded();
    assertThat(pm.run(folder, pm.launcher(), "--version").out()).isEqualTo(VERSION_LINE);
    assertThat(Files.size(classDataArchive())).isGreaterThan(start.length);
  }

  /** Returns the cache of every command but {@code solve}. */
  private Path classDataArchive() {
    String script = "find cache -name '*.jsa' -o -name '*.aot' | grep -v '[.]solve[.]'";
    return folder.resolve(Tools.run(folder, "sh", "-c", script).out().strip());
  }
}
