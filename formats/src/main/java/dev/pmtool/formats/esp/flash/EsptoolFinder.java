package dev.pmtool.formats.esp.flash;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the user's esptool: in ESP-IDF's Python environment if one is active, else on the PATH.
 *
 * @param directory the absolute folder in which esptool runs
 * @param windows whether programs have Windows' file names
 */
record EsptoolFinder(Map<String, String> environment, Path directory, boolean windows) {
  private static final String IDF_ENVIRONMENT = "IDF_PYTHON_ENV_PATH";
  private static final List<String> AS_MODULE = List.of("-m", "esptool");

  /**
   * Returns the first esptool that prints its version.
   *
   * @param python the only interpreter to try, if the caller has chosen one
   * @throws Refusal if there is none
   */
  Esptool find(Optional<Path> python) {
    if (python.isPresent()) {
      return start(python.get(), AS_MODULE);
    }
    String idf = environment.getOrDefault(IDF_ENVIRONMENT, "");
    return idf.isEmpty() ? onPath() : start(pythonOf(idf), AS_MODULE);
  }

  private Path pythonOf(String idf) {
    List<String> names =
        windows ? List.of("Scripts/python.exe") : List.of("bin/python", "bin/python3");
    return names.stream()
        .flatMap(name -> program(idf, name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    missing(
                        "there is no Python in `"
                            + idf
                            + "`, which "
                            + IDF_ENVIRONMENT
                            + " names")));
  }

  private Esptool onPath() {
    // Windows' own python3.exe only opens its store; python.org installs python.exe.
    List<String> names =
        windows
            ? List.of("python.exe", "python3.exe", "esptool.exe", "esptool.py.exe")
            : List.of("python3", "esptool", "esptool.py");
    Diagnostic error =
        missing("none of `python3 -m esptool`, `esptool` and `esptool.py` prints its version");
    for (String name : names) {
      Optional<Path> program = onPath(name);
      if (program.isEmpty()) {
        error = error.note("`" + name + "` is not on the PATH");
        continue;
      }
      try {
        return start(program.get(), name.startsWith("python") ? AS_MODULE : List.of());
      } catch (Refusal refusal) {
        Diagnostic why = refusal.diagnostics().get(0);
        List<Diagnostic.Note> printed = why.notes();
        error =
            error.note(
                why.message()
                    + (printed.isEmpty() ? "" : ": " + printed.get(printed.size() - 1).message()));
      }
    }
    throw new Refusal(error);
  }

  private Optional<Path> onPath(String name) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Stream.of(path.split(windows ? ";" : ":", -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> program(folder, name).stream())
        .findFirst();
  }

  private Optional<Path> program(String folder, String name) {
    // Unlike Path, File takes the malformed entries that a PATH may hold.
    File file = new File(folder, name);
    File absolute = file.isAbsolute() ? file : new File(directory.toFile(), file.getPath());
    return absolute.isFile() && absolute.canExecute()
        ? Optional.of(absolute.toPath())
        : Optional.empty();
  }

  private Esptool start(Path program, List<String> firstArguments) {
    return new Esptool(program, firstArguments, directory, environment);
  }

  private static Diagnostic missing(String why) {
    return Diagnostic.error(Code.IO, Position.COMMAND_LINE, "cannot run esptool: " + why)
        .hint(
            "run ESP-IDF's export script or `pip install esptool`; `--image` works on a flash dump without it");
  }
}
