package dev.pmtool.cli.solve;

import dev.pmtool.cli.preprocess.PreprocessorArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.rules.RuleFile;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Macros;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessed;
import dev.pmtool.preprocessor.Preprocessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Declares the rule files and how they are preprocessed, and reads them. */
final class RuleArguments {
  private static final Path DEFAULT_FILE = Path.of("pm.yml");

  private final Argument<Path> files;
  private final PreprocessorArguments preprocessing;
  private final Argument<String> includeFor;
  private final Argument<String> configFor;
  private final Argument<Path> preprocessedFiles;

  RuleArguments(Syntax syntax) {
    files =
        syntax.parameters("FILE", Converter.PATH, "Rule files. Default: pm.yml, if there is one.");
    preprocessing = new PreprocessorArguments(syntax);
    includeFor =
        syntax.option(
            "--include-for",
            "FILE=DIR",
            Converter.TEXT,
            "One rule file's own include folder, searched before -I. --config does not apply to it.");
    configFor =
        syntax.option(
            "--config-for",
            "FILE=CONFIG",
            Converter.TEXT,
            "One rule file's own .config, in place of --config.");
    preprocessedFiles =
        syntax.lastListOption(
            "--input-files",
            "FILE",
            Converter.PATH,
            "Nordic's form: rule files that are already preprocessed. A missing one is skipped.");
  }

  /** Tells whether the command line names no rule file, which leaves {@code pm.yml}. */
  boolean isDefault() {
    return !files.isGiven() && !preprocessedFiles.isGiven();
  }

  /** Returns the file of a name in the folder of the first rule file, if there is one. */
  Optional<Path> besideFirst(String name, InputFiles inputs) {
    Path first = files.isGiven() ? files.values().get(0) : DEFAULT_FILE;
    Path sibling = first.resolveSibling(name);
    return !preprocessedFiles.isGiven() && inputs.exists(first) && inputs.exists(sibling)
        ? Optional.of(sibling)
        : Optional.empty();
  }

  /** Returns what {@code -I}, {@code -D} and {@code --config} say for all files. */
  Options options() {
    return preprocessing.options();
  }

  /** Reads every file, whatever is wrong with the others. */
  Rules read(Invocation invocation, Map<String, Supplier<SourceFile>> providedHeaders) {
    Options given = options();
    Options common =
        new Options(given.includeDirs(), given.defines(), given.configs(), providedHeaders);
    if (preprocessedFiles.isGiven()) {
      boolean preprocesses =
          !(common.includeDirs().isEmpty()
              && common.defines().isEmpty()
              && common.configs().isEmpty());
      if (files.isGiven() || preprocesses || includeFor.isGiven() || configFor.isGiven()) {
        throw new UsageException(
            "--input-files takes preprocessed files, so it cannot be combined with FILE, -I, -D,"
                + " --config, --include-for or --config-for");
      }
      return readPreprocessed(invocation);
    }
    boolean useDefault = isDefault() && invocation.inputs().exists(DEFAULT_FILE);
    return preprocessAndRead(
        useDefault ? List.of(DEFAULT_FILE) : files.values(), common, invocation);
  }

  private Rules readPreprocessed(Invocation invocation) {
    List<Definition> definitions = new ArrayList<>();
    for (Path path : preprocessedFiles.values()) {
      try {
        if (invocation.inputs().exists(path)) {
          SourceFile file = invocation.inputs().read(path, Position.COMMAND_LINE);
          definitions.addAll(RuleFile.read(file, invocation.log()));
        }
      } catch (Refusal refusal) {
        invocation.log().report(refusal);
      }
    }
    return new Rules(definitions, List.of());
  }

  private Rules preprocessAndRead(List<Path> paths, Options common, Invocation invocation) {
    Map<Path, List<Path>> ownIncludes = byRuleFile(includeFor, paths);
    Map<Path, List<Path>> ownConfigs = byRuleFile(configFor, paths);
    Preprocessor preprocessor = new Preprocessor(invocation.inputs(), invocation.log());
    List<Definition> definitions = new ArrayList<>();
    List<Macros> macros = new ArrayList<>();
    List<Macros> imageMacros = new ArrayList<>();
    for (Path path : paths) {
      List<Path> includeDirs = new ArrayList<>(ownIncludes.getOrDefault(path, List.of()));
      includeDirs.addAll(common.includeDirs());
      // Another image's symbols must not show through where this one's leave them undefined.
      boolean own = ownIncludes.containsKey(path) || ownConfigs.containsKey(path);
      List<Path> configs = own ? ownConfigs.getOrDefault(path, List.of()) : common.configs();
      Options options =
          new Options(includeDirs, common.defines(), configs, common.providedHeaders());
      try {
        SourceFile file = invocation.inputs().read(path, Position.COMMAND_LINE);
        Preprocessed expansion = preprocessor.run(file, options);
        (own ? imageMacros : macros).add(expansion.macros());
        definitions.addAll(RuleFile.read(file, expansion, invocation.log()));
      } catch (Refusal refusal) {
        invocation.log().report(refusal);
      }
    }
    if (macros.isEmpty()) {
      // No file has seen just -D and --config, which may still describe the regions.
      macros.add(preprocessor.run(SourceFile.of("", ""), common).macros());
    }
    macros.addAll(imageMacros);
    return new Rules(definitions, macros);
  }

  /** Splits each {@code FILE=PATH} after the rule file, since both paths may hold {@code =}. */
  private static Map<Path, List<Path>> byRuleFile(Argument<String> option, List<Path> ruleFiles) {
    Map<Path, List<Path>> paths = new HashMap<>();
    for (String pair : option.values()) {
      int equals = pair.indexOf('=', 1);
      while (equals > 0 && !ruleFiles.contains(Converter.PATH.convert(pair.substring(0, equals)))) {
        equals = pair.indexOf('=', equals + 1);
      }
      if (equals < 0) {
        throw new UsageException(
            option.name()
                + ": `"
                + pair
                + "` must start with one of the rule files, spelt the same, and `=`");
      }
      Path file = Path.of(pair.substring(0, equals));
      List<Path> own = paths.getOrDefault(file, new ArrayList<>());
      own.add(Converter.PATH.convert(pair.substring(equals + 1)));
      paths.put(file, own);
    }
    return paths;
  }
}
