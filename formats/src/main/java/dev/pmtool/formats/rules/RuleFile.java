package dev.pmtool.formats.rules;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Preprocessed;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one rule file. A key that cannot be read becomes one of its definition's faults, and other
 * mistakes go to the log.
 */
public final class RuleFile {
  private RuleFile() {}

  /**
   * Reads what pm's preprocessor made of a file.
   *
   * @throws Refusal if the file is not a YAML map
   */
  public static List<Definition> read(SourceFile file, Preprocessed expansion, Log log) {
    return read(Yaml.parse(file, expansion, log), new Symbols(expansion.macros()), log);
  }

  /**
   * Reads a file that needs no preprocessing.
   *
   * @throws Refusal if the file is not a YAML map
   */
  public static List<Definition> read(SourceFile file, Log log) {
    return read(Yaml.parse(file, log), new Symbols(null), log);
  }

  private static List<Definition> read(Node root, Symbols symbols, Log log) {
    List<Definition> definitions = new ArrayList<>();
    for (Mapping.Entry entry : root.asMapping("a rule file").entries()) {
      try {
        if (entry.value() instanceof Scalar value && !value.isNull()) {
          throw strayKey(entry);
        }
        Name name = Names.ofPartition(entry.key(), entry.at());
        Mapping rules = entry.value().asMapping("the rules of `" + name.text() + "`");
        definitions.add(new DefinitionReader(name, rules, symbols, log).read());
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    return definitions;
  }

  private static Refusal strayKey(Mapping.Entry entry) {
    String message = "`" + entry.key() + "` stands where a partition's name does, but has a value";
    return new Refusal(
        Diagnostic.error(Code.BAD_VALUE, entry.at(), message)
            .hint("indent a partition's rules under its name, each as `key: value`"));
  }
}
