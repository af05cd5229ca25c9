package dev.pmtool.formats.rules;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Joins the definitions of all rule files into one set, in which every name means one thing. */
public final class Definitions {
  private static final int MAX_PARTITIONS = 5_000;

  private Definitions() {}

  /**
   * Returns one definition for each name, in the order of first definition.
   *
   * @param statics their names share the C macros with those of the rules
   */
  public static List<Definition> merge(List<Definition> all, List<Partition> statics, Log log) {
    Map<String, Definition> byName = new LinkedHashMap<>();
    for (Definition definition : all) {
      // As in Nordic's tool, the later one's order of `placement` keys decides on twins.
      Definition earlier = byName.put(definition.name().text(), definition);
      if (earlier != null) {
        Redefinition.check(earlier, definition, log);
      }
    }
    List<Name> names = new ArrayList<>();
    for (Partition partition : statics) {
      names.add(new Name(partition.name(), partition.at()));
    }
    Set<String> shares = new HashSet<>();
    for (Definition definition : byName.values()) {
      names.add(definition.name());
      for (Name suffix : definition.subPartitions()) {
        Name share = new Name(definition.name().text() + "_" + suffix.text(), suffix.at());
        if (byName.containsKey(share.text()) || !shares.add(share.text())) {
          log.error(
              Code.DUPLICATE,
              share.at(),
              "the sub-partition `" + share.text() + "` has the name of another partition");
        }
        names.add(share);
      }
    }
    checkMacroNames(names, log);
    return List.copyOf(byName.values());
  }

  private static void checkMacroNames(List<Name> names, Log log) {
    Map<String, Name> byMacro = new HashMap<>();
    byMacro.put("APP", new Name(Partition.APP, Position.COMMAND_LINE));
    for (Name name : names) {
      String macro = name.text().toUpperCase(Locale.ROOT);
      Name other = byMacro.putIfAbsent(macro, name);
      if (other != null && !other.text().equals(name.text())) {
        String pair = "`" + name.text() + "` and `" + other.text() + "`";
        log.report(
            Diagnostic.error(Code.DUPLICATE, name.at(), pair + " differ only in case")
                .note(other.at(), "both would define `PM_" + macro + "_ADDRESS`"));
      }
      if (byMacro.size() > MAX_PARTITIONS) {
        throw new Refusal(
            Code.LIMIT, name.at(), "there are more partitions than the limit of " + MAX_PARTITIONS);
      }
    }
  }
}
