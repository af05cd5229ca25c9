package dev.pmtool.formats.rules;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.rule.Definition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the definitions of all rule files into one set, in which every name means one thing. */
public final class Definitions {

  private Definitions() {}

  /** Returns one definition for each name, in the order of first definition. */
  public static List<Definition> merge(List<Definition> all, Log log) {
    Map<String, Definition> byName = new LinkedHashMap<>();
    for (Definition definition : all) {
      // As in Nordic's tool, the later one's order of `placement` keys decides on twins.
      Definition earlier = byName.put(definition.name().text(), definition);
      if (earlier != null) {
        Redefinition.check(earlier, definition, log);
      }
    }

    return List.copyOf(byName.values());
  }
}
