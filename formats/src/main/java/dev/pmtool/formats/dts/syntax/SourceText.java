package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessed;
import dev.pmtool.preprocessor.Preprocessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A devicetree source and its overlays, preprocessed as one text as a build does it, so that an
 * overlay sees the board's macros.
 */
final class SourceText {
  private static final String MEM_H =
      """
      #pragma once
      #define DT_SIZE_K(x) ((x) * 1024)
      #define DT_SIZE_M(x) ((x) * 1024 * 1024)
      #define DT_ADDR_PASTE_(a) 0x##a
      #define DT_ADDR(a) DT_ADDR_PASTE_(a)
      """;

  /** A header whose text is at hand. */
  private record Ready(SourceFile get) implements Supplier<SourceFile> {}

  private final Preprocessed text;
  private final Sources sources;
  private final Position at;

  SourceText(List<SourceFile> files, Options options, Sources sources, Log log) {
    List<String> defines = new ArrayList<>(options.defines());
    defines.add(0, "__DTS__");
    Map<String, Supplier<SourceFile>> headers = new HashMap<>(options.providedHeaders());
    headers.put("mem.h", new Ready(SourceFile.of("mem.h", MEM_H)));
    SourceFile whole = files.size() == 1 ? files.get(0) : includerOf(files, headers);
    Options all = new Options(options.includeDirs(), defines, options.configs(), headers);
    this.text = new Preprocessor(sources, log).run(whole, all);
    this.sources = sources;
    this.at = Position.of(files.get(0).path());
  }

  /**
   * Parses the text.
   *
   * @param appended follows it, and is not preprocessed
   * @param unfinished lets values refer to labels that no node has
   */
  Devicetree parse(@Nullable SourceFile appended, boolean unfinished, Log log) {
    Scanner scanner = new Scanner(text, appended, sources);
    return new Parser(scanner, at, unfinished, new Faults(log)).tree(this);
  }

  /** The files go in as provided headers, since not every path can be spelt in an include. */
  private static SourceFile includerOf(
      List<SourceFile> files, Map<String, Supplier<SourceFile>> headers) {
    StringBuilder includes = new StringBuilder();
    for (int i = 0; i < files.size(); i++) {
      String name = "pm-devicetree-part-" + i;
      headers.put(name, new Ready(files.get(i)));
      includes.append("#include <").append(name).append(">\n");
    }
    return SourceFile.of("devicetree", includes.toString());
  }
}
