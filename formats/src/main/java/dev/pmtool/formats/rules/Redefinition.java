package dev.pmtool.formats.rules;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Fault;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two definitions of one partition by meaning, so that {@code 4K} is {@code 0x1000}. */
final class Redefinition {
  /** One rule in a spelling of pm's own, and where the user wrote it. */
  private record Rule(String text, Position at) {}

  private Redefinition() {}

  /** Reports an error, with each rule that differs, unless the two say the same. */
  static void check(Definition first, Definition second, Log log) {
    Map<String, Rule> firstRules = rules(first);
    Map<String, Rule> secondRules = rules(second);
    Set<String> keys = new LinkedHashSet<>(firstRules.keySet());
    keys.addAll(secondRules.keySet());
    String message = "`" + second.name().text() + "` is defined twice, with different rules";
    Diagnostic error = Diagnostic.error(Code.CONFLICT, second.name().at(), message);
    for (String key : keys) {
      Rule one = firstRules.getOrDefault(key, new Rule("no `" + key + "`", first.name().at()));
      Rule other = secondRules.getOrDefault(key, new Rule("no `" + key + "`", second.name().at()));
      if (!one.text().equals(other.text())) {
        error =
            error
                .note(one.at(), "the first has " + one.text())
                .note(other.at(), "the second has " + other.text());
      }
    }
    if (!first.extras().params().equals(second.extras().params())) {
      error = error.note(first.name().at(), "the first has other `extra_params`");
    }
    if (!error.notes().isEmpty()) {
      log.report(error.hint("make the two identical, or remove one"));
    }
  }

  private static Map<String, Rule> rules(Definition definition) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    Position at = definition.name().at();
    put(rules, "region", definition.region().text(), definition.region().at());
    put(rules, "size", definition.size());
    put(rules, "address", definition.address());
    put(rules, "span", definition.span());
    put(rules, "inside", definition.inside());
    put(rules, "share_size", definition.shareSize());
    for (Placement rule : definition.placement()) {
      if (rule instanceof Placement.Anchor anchor) {
        put(rules, "placement." + anchor.side().keyword(), anchor.candidates());
      } else if (rule instanceof Placement.Align align) {
        put(rules, "placement.", align);
      }
    }
    for (Placement.Align align : definition.alignBeside()) {
      put(rules, "", align);
    }
    if (!definition.subPartitions().isEmpty()) {
      put(rules, "sub_partitions", texts(definition.subPartitions()).toString(), at);
    }
    if (!definition.extras().affiliations().isEmpty()) {
      put(rules, "affiliation", definition.extras().affiliations().toString(), at);
    }
    Role.Kind role = definition.extras().role();
    if (role != null) {
      put(rules, "role", role.keyword(), at);
    }
    for (Fault fault : definition.faults()) {
      String key = Words.of(fault.subject());
      rules.put(key, new Rule("a mistake: " + fault.error().message(), fault.error().at()));
    }
    return rules;
  }

  private static void put(Map<String, Rule> rules, String key, @Nullable Amount amount) {
    if (amount != null) {
      put(rules, key, Bytes.hex(amount.bytes()), amount.at());
    }
  }

  private static void put(Map<String, Rule> rules, String key, @Nullable References references) {
    if (references != null) {
      List<String> items = new ArrayList<>();
      for (Reference item : references.items()) {
        List<String> options = texts(item.options());
        items.add(item.oneOf() ? "{one_of: " + options + "}" : options.get(0));
      }
      put(rules, key, items.toString(), references.at());
    }
  }

  private static void put(Map<String, Rule> rules, String prefix, Placement.Align align) {
    String key =
        switch (align.edge()) {
          case START -> "align.start";
          case END -> "align.end";
          case NEXT -> "align_next";
        };
    put(rules, prefix + key, Bytes.hex(align.bytes()), align.at());
  }

  private static void put(Map<String, Rule> rules, String key, String value, Position at) {
    rules.put(key, new Rule("`" + key + ": " + value + "`", at));
  }

  private static List<String> texts(List<Name> names) {
    List<String> texts = new ArrayList<>();
    for (Name name : names) {
      texts.add(name.text());
    }
    return texts;
  }
}
