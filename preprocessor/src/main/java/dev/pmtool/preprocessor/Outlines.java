package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.IdentityHashMap;

/** Scans each file once, however many others include it. */
final class Outlines {
  private final IdentityHashMap<SourceFile, Outline> files = new IdentityHashMap<>();
  private final IdentityHashMap<SourceFile, Outline> configs = new IdentityHashMap<>();

  Outline of(SourceFile file) {
    Outline outline = files.get(file);
    if (outline == null) {
      boolean header = file.path().toString().endsWith(".h");
      outline = Scanner.scan(file.path(), SplicedText.of(file), !header);
      files.put(file, outline);
    }
    return outline;
  }

  /** Returns the definitions that a Kconfig {@code .config} stands for. */
  Outline ofConfig(SourceFile config) {
    Outline outline = configs.get(config);
    if (outline == null) {
      outline = Scanner.scan(config.path(), SplicedText.of(Kconfig.toHeader(config)), false);
      configs.put(config, outline);
    }
    return outline;
  }

  /** Returns the definition that {@code -D} stands for. */
  Outline ofDefine(String define) {
    int equals = define.indexOf('=');
    String name = equals < 0 ? define : define.substring(0, equals);
    String line = "#define " + name + " " + (equals < 0 ? "1" : define.substring(equals + 1));
    Outline outline =
        Scanner.scan(Path.of(""), SplicedText.fragment(line, Position.COMMAND_LINE), false);
    if (define.indexOf('\n') < 0 && outline.segment(0) instanceof Segment.Definition definition) {
      String defined = definition.macro().name().text();
      if (name.equals(defined) || name.startsWith(defined + "(")) {
        return outline;
      }
    }
    throw new Refusal(
        Code.BAD_VALUE,
        Position.COMMAND_LINE,
        "`-D " + define.replace('\n', ' ') + "` is not NAME or NAME=VALUE on one line");
  }
}
