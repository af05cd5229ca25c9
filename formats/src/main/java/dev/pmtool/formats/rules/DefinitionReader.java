package dev.pmtool.formats.rules;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.References;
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

  DefinitionReader(Name name, Mapping rules, Symbols symbols, Log log) {
    this.name = name;
    this.rules = rules;
    this.symbols = symbols;
    this.log = log;
    this.placementReader = new PlacementReader(name, symbols, log);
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
        log.report(refusal);
      }
    }
    if (spanKey.isEmpty() && !subPartitions.isEmpty()) {
      log.error(
          Code.MISSING,
          rules.entry("sub_partitions").orElseThrow().at(),
          "`" + name.text() + "` has `sub_partitions`, but no `span` for them to divide");
    }
    if (spanKey.isEmpty() && needsSize()) {
      size = symbols.configuredSize(name.text());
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
        new Extras(params, List.copyOf(affiliations), Map.of()));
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

  /** Reports a key that would place or size a container, which only its members can do. */
  private boolean suitsContainer(Mapping.Entry entry, Mapping.Entry spanKey) {
    String key = entry.key();
    boolean ignored = key.equals("size") || key.equals("address");
    boolean refused = key.equals("placement") || key.equals("align") || key.equals("share_size");
    if (entry.value().isNull() || !(ignored || refused)) {
      return !(ignored || refused);
    }
    String both = "`" + name.text() + "` has both `span` and `" + key + "`";
    Diagnostic problem =
        ignored
            ? Diagnostic.warning(Code.IGNORED, entry.at(), both + ", so `" + key + "` is ignored")
            : Diagnostic.error(Code.CONFLICT, entry.at(), both)
                .hint("give `" + key + "` to one of its members instead");
    log.report(problem.note(spanKey.at(), "a container takes its place and size from its members"));
    return false;
  }

  private Diagnostic unknownKey(Mapping.Entry entry) {
    Diagnostic warning = entry.unknown(KEYS, "`" + name.text() + "`");
    return PlacementReader.KEYS.contains(entry.key())
        ? warning.hint("`" + entry.key() + "` belongs inside `placement`")
        : warning;
  }
}
