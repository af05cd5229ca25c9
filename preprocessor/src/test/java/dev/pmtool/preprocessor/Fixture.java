package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Files in memory, and the options that they are preprocessed with. */
final class Fixture implements Sources {
  private final Map<Path, SourceFile> files = new HashMap<>();
  private final List<Path> folders = new ArrayList<>();
  private final List<String> defines = new ArrayList<>();
  private final List<Path> configs = new ArrayList<>();
  private final Map<String, Supplier<SourceFile>> provided = new HashMap<>();
  private final Log log = new Log();
  private final Preprocessor preprocessor = new Preprocessor(this, log);

  static String expand(String text) {
    return new Fixture().run(text).text();
  }

  Fixture file(String path, String text) {
    files.put(Path.of(path), SourceFile.of(path, text));
    return this;
  }

  Fixture folder(String path) {
    folders.add(Path.of(path));
    return this;
  }

  Fixture define(String define) {
    defines.add(define);
    return this;
  }

  Fixture config(String path, String text) {
    configs.add(Path.of(path));
    return file(path, text);
  }

  Fixture provide(String name, String text) {
    provided.put(name, () -> SourceFile.of(name, text));
    return this;
  }

  Preprocessed run(String text) {
    return preprocessor.run(
        SourceFile.of("pm.yml", text), new Options(folders, defines, configs, provided));
  }

  /** Returns the diagnostics with which a file is refused, each with its notes and hints. */
  String refusal(String text) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> run(text));
    assertThat(refusal).as("refusal").isNotNull();
    return describe(refusal.diagnostics());
  }

  String warnings() {
    return describe(log.diagnostics());
  }

  @Override
  public boolean exists(Path path) {
    return files.containsKey(path.normalize());
  }

  @Override
  public SourceFile read(Path path, Position requestedAt) {
    return files.get(path.normalize());
  }

  private static String describe(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(diagnostic).append('\n');
      diagnostic.notes().forEach(note -> text.append(note.at() + ": " + note.message() + "\n"));
      diagnostic.hints().forEach(hint -> text.append(hint).append('\n'));
    }
    return text.toString();
  }
}
