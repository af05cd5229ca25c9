package dev.pmtool.cli.preprocess;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.Map;

/** Declares {@code -I}, {@code -D} and {@code --config} for a command that preprocesses. */
public final class PreprocessorArguments {
  private final Argument<Path> includeDirs;
  private final Argument<String> defines;
  private final Argument<Path> configs;

  public PreprocessorArguments(Syntax syntax) {
    includeDirs = syntax.option("-I", "DIR", Converter.PATH, "Look for #include files in DIR.");
    defines =
        syntax.option(
            "-D", "NAME[=VALUE]", Converter.TEXT, "Define a macro; without a value it is 1.");
    configs =
        syntax.option(
            "--config",
            "FILE",
            Converter.PATH,
            "Define the symbols of a Kconfig .config, which stands in for autoconf.h.");
  }

  public Options options() {
    return new Options(includeDirs.values(), defines.values(), configs.values(), Map.of());
  }
}
