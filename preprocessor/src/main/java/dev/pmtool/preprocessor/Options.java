package dev.pmtool.preprocessor;

import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a file is preprocessed with.
 *
 * @param includeDirs searched in order, as by {@code -I}
 * @param defines each {@code NAME} or {@code NAME=VALUE}, as by {@code -D}; they override configs
 * @param configs Kconfig {@code .config} files, whose symbols are predefined; with one, an include
 *     of {@code autoconf.h} or {@code zephyr/autoconf.h} need not be found
 * @param providedHeaders by include name; each is asked for only when it is included and no folder
 *     has it
 */
public record Options(
    List<Path> includeDirs,
    List<String> defines,
    List<Path> configs,
    Map<String, Supplier<SourceFile>> providedHeaders) {

  /** No folders, macros or headers. */
  public static final Options NONE = new Options(List.of(), List.of(), List.of(), Map.of());

  public Options {
    includeDirs = List.copyOf(includeDirs);
    defines = List.copyOf(defines);
    configs = List.copyOf(configs);
    providedHeaders = Map.copyOf(providedHeaders);
  }
}
