package dev.pmtool.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.cli.Workspace.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A CMake project that uses the portable archive, in folders with spaces in their names. */
final class CmakeProject {
  private final Installation pm = Installation.portable();
  private final Workspace source;
  private final Workspace build;

  CmakeProject(Path folder) {
    Tools.assumeInstalled("cmake");
    source = new Workspace(folder.resolve("my firmware"));
    build = new Workspace(folder.resolve("my build"));
  }

  /** Starts from a copy of a folder in {@code testdata}. */
  static CmakeProject copyOf(String example, Path folder) {
    CmakeProject project = new CmakeProject(folder);
    Tools.run(
            folder,
            "cp",
            "-R",
            Workspace.project("testdata/" + example).toString(),
            project.source.path("").toString())
        .succeeded();
    return project;
  }

  Installation pm() {
    return pm;
  }

  Workspace source() {
    return source;
  }

  Workspace build() {
    return build;
  }

  /** Runs CMake on a folder of the source, which is usually {@code "."}. */
  Result configure(String top, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "cmake",
                "-Werror=dev",
                "--no-warn-unused-cli",
                "-S",
                top,
                "-B",
                build.path("").toString(),
                "-DCMAKE_PREFIX_PATH=" + pm.root()));
    command.addAll(List.of(options));
    return pm.run(source.path(""), command.toArray(String[]::new));
  }

  Result make(String target) {
    return pm.run(build.path(""), "cmake", "--build", ".", "--target", target);
  }

  /** Writes a launcher for {@code PM_EXECUTABLE} that notes each command line, and runs pm. */
  Path spy() {
    source.write(
        "spy", "#!/bin/sh\necho \"$*\" >>\"$0.log\"\nexec '" + pm.launcher() + "' \"$@\"\n");
    Tools.run(source.path(""), "chmod", "+x", "spy").succeeded();
    return source.path("spy");
  }

  List<String> spiedCommands() {
    return source.read("spy.log").lines().toList();
  }

  /** Returns what a failed run printed, on one line, since CMake wraps its messages. */
  static String failure(Result result) {
    assertThat(result.status()).as(result.out()).isNotZero();
    return result.out().replaceAll("\\s+", " ");
  }
}
