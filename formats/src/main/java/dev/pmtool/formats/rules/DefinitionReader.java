package dev.pmtool.formats.rules;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Fault;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.References;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rules of one partition, going on to the next key after a bad one. */
final class DefinitionReader {
  static final List<String> KEYS =
      List.of(
          "placement",
          "size",
          "share_size",
          "region",
          "address",
          "span",
          "inside",
          "sub_partitions",
          "align",
          "role",
          "affiliation",
          "extra_params");

  private final Name name;
  private final Mapping rules;
  private final Symbols symbols;
  private final Log log;
  private final PlacementReader placementReader;

  private Name region;
  private @Nullable Amount size;
  private @Nullable Amount address;
  private List<Placement> placement = List.of();
  private List<Placement.Align> alignBeside = List.of();
  private @Nullable References span;
  private @Nullable References inside;
  private @Nullable References shareSize;
  private List<Name> subPartitions = List.of();
  private final Set<String> affiliations = new LinkedHashSet<>();
  private Map<String, Value> params = Map.of();
  private Role.@Nullable Kind role;
  private final List<Fault> faults = new ArrayList<>();

  DefinitionReader(Name name, Mapping rules, Symbols symbols, Log log) {
    this.name = name;
    this.rules = rules;
    this.symbols = symbols;
    this.log = log;
    this.placementReader = new PlacementReader(name, symbols, faults, log);
    this.region = new Name(Definition.defaultRegion(name.text()), name.at());
  }

  Definition read() {
    Optional<Mapping.Entry> spanKey = rules.entry("span");
    for (Mapping.Entry entry : rules.entries()) {
      try {
        if (spanKey.isEmpty() || suitsContainer(entry, spanKey.get())) {
          read(entry);
        }
      } catch (Refusal refusal) {
        faults.addAll(Fault.of(subjectOf(entry.key()), refusal));
      }
    }
    if (spanKey.isEmpty() && !subPartitions.isEmpty()) {
      faults.add(
          new Fault(
              Fault.Subject.OTHER,
              Diagnostic.error(
                  Code.MISSING,
                  rules.entry("sub_partitions").orElseThrow().at(),
                  "`" + name.text() + "` has `sub_partitions`, but no `span` for them to divide")));
    }
    if (spanKey.isEmpty() && needsSize()) {
      try {
        size = symbols.configuredSize(name.text());
      } catch (Refusal refusal) {
        faults.addAll(Fault.of(Fault.Subject.SIZE, refusal));
      }
    }
    return new Definition(
        name,
        region,
        size,
        address,
        placement,
        alignBeside,
        span,
        inside,
        shareSize,
        subPartitions,
        new Extras(params, List.copyOf(affiliations), Map.of(), role),
        faults);
  }

  private static Fault.Subject subjectOf(String key) {
    return switch (key) {
      case "region" -> Fault.Subject.REGION;
      case "size" -> Fault.Subject.SIZE;
      case "address" -> Fault.Subject.ADDRESS;
      case "placement", "align" -> Fault.Subject.PLACEMENT;
      default -> Fault.Subject.OTHER;
    };
  }

  private void read(Mapping.Entry entry) {
    Node value = entry.value();
    String what = "`" + entry.key() + "` of `" + name.text() + "`";
    switch (entry.key()) {
      case "region" -> region = new Name(value.asText(what), value.at());
      case "size" -> size = symbols.amount(entry, what);
      case "address" -> address = symbols.amount(entry, what);
      case "placement" -> placement = placementReader.placement(entry);
      case "align" -> alignBeside = List.of(placementReader.alignBeside(entry));
      case "span" -> span = Names.references(entry, name, log);
      case "inside" -> inside = Names.references(entry, name, log);
      case "share_size" -> shareSize = Names.references(entry, name, log);
      case "sub_partitions" -> subPartitions = Names.words(value, "sub-partition name");
      case "role" -> role = Role.Kind.stated(value.asText(what), name.text(), value.at());
      case "extra_params" -> params = value.asMapping(what).toValue().fields();
      case "affiliation" -> {
        for (Name group : Names.words(value, "affiliation")) {
          affiliations.add(group.text());
        }
      }
      default -> log.report(unknownKey(entry));
    }
  }

  /** A {@code share_size} that finds nothing drops its partition, whatever Kconfig defines. */
  private boolean needsSize() {
    return rules.entry("size").isEmpty()
        && rules.entry("share_size").isEmpty()
        && !name.text().equals(Partition.APP);
  }

  /** Objects to a key that would place a container or share a size, which only its members can. */
  private boolean suitsContainer(Mapping.Entry entry, Mapping.Entry spanKey) {
    String key = entry.key();
    if (!key.equals("placement") && !key.equals("align") && !key.equals("share_size")) {
      return true;
    }
    if (entry.value().isNull()) {
      return false;
    }
    Diagnostic error =
        Diagnostic.error(
                Code.CONFLICT,
                entry.at(),
                "`" + name.text() + "` has both `span` and `" + key + "`")
            .note(spanKey.at(), "a container takes its place and size from its members")
            .hint("give `" + key + "` to one of its members instead");
    if (key.equals("align")) {
      // Nordic's tool does not look at an `align` beside `placement`, so it solves such a file.
      log.report(error.as(Severity.WARNING).note("`align` is ignored"));
    } else {
      faults.add(new Fault(Fault.Subject.OTHER, error));
    }
    return false;
  }

  private Diagnostic unknownKey(Mapping.Entry entry) {
    Diagnostic warning = entry.unknown(KEYS, "`" + name.text() + "`");
    return PlacementReader.KEYS.contains(entry.key())
        ? warning.hint("`" + entry.key() + "` belongs inside `placement`")
        : warning;
  }
}
