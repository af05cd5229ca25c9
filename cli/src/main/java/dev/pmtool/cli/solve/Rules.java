package dev.pmtool.cli.solve;

import dev.pmtool.model.rule.Definition;
import dev.pmtool.preprocessor.Macros;
import java.util.List;

/**
 * What the rule files of a run say.
 *
 * @param definitions of all files in order, so a name may come more than once
 * @param macros of each preprocessed file; first those without an include folder or config of their
 *     own
 */
record Rules(List<Definition> definitions, List<Macros> macros) {
  Rules {
    definitions = List.copyOf(definitions);
    macros = List.copyOf(macros);
  }
}
