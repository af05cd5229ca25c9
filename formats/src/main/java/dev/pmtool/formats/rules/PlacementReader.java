package dev.pmtool.formats.rules;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Fault;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads one partition's {@code placement}, and an {@code align} that strayed out of it. */
final class PlacementReader {
  static final List<String> KEYS = List.of("before", "after", "align", "align_next");

  private final Name owner;
  private final Symbols symbols;
  private final List<Fault> faults;
  private final Log log;

  /** Adds each key of {@code placement} that cannot be read to the faults. */
  PlacementReader(Name owner, Symbols symbols, List<Fault> faults, Log log) {
    this.faults = faults;
    this.owner = owner;
    this.symbols = symbols;
    this.log = log;
  }

  /** Returns the rules in the order written. */
  List<Placement> placement(Mapping.Entry placement) {
    Node value = placement.value();
    if (value instanceof Scalar word && word.text().equals("last")) {
      Reference end = Reference.to(new Name("end", word.at()));
      return List.of(
          new Placement.Anchor(
              Placement.Side.BEFORE, new References(List.of(end), placement.at())));
    }
    if (!(value instanceof Mapping) && !value.isNull()) {
      throw value.mismatch(key("placement"), "a map such as `{before: end}`");
    }
    List<Placement> rules = new ArrayList<>();
    for (Mapping.Entry entry : value.asMapping(key("placement")).entries()) {
      try {
        switch (entry.key()) {
          case "before" -> rules.add(anchor(Placement.Side.BEFORE, entry));
          case "after" -> rules.add(anchor(Placement.Side.AFTER, entry));
          case "align" -> rules.add(align(entry));
          case "align_next" -> rules.add(boundary(Placement.Edge.NEXT, entry, entry));
          default -> log.report(unknownKey(entry));
        }
      } catch (Refusal refusal) {
        faults.addAll(Fault.of(Fault.Subject.PLACEMENT, refusal));
      }
    }
    return rules;
  }

  Placement.Align alignBeside(Mapping.Entry entry) {
    Placement.Align align = align(entry);
    log.report(
        Diagnostic.warning(Code.ASSUMED, entry.at(), key("align") + " belongs inside `placement`")
            .note("pm takes it as if it stood there; Nordic's Partition Manager ignores it"));
    return align;
  }

  private Placement.Anchor anchor(Placement.Side side, Mapping.Entry entry) {
    return new Placement.Anchor(side, Names.references(entry, owner, log));
  }

  private Placement.Align align(Mapping.Entry align) {
    // Some of the SDK's own files give a bare page size.
    if (align.value() instanceof Scalar number && !number.isNull()) {
      Placement.Align start = boundary(Placement.Edge.START, align, align);
      String meaning = "`{start: " + Bytes.hex(start.bytes()) + "}`";
      log.warning(
          Code.ASSUMED, align.at(), key("align") + " names no edge, and is taken as " + meaning);
      return start;
    }
    Mapping edges = align.value().asMapping(key("align"));
    edges.warnOfUnknownKeys(List.of("start", "end"), key("align"), log);
    Optional<Mapping.Entry> start = edges.entry("start");
    Optional<Mapping.Entry> end = edges.entry("end");
    if (start.isPresent() && end.isPresent()) {
      throw new Refusal(
          Diagnostic.error(Code.CONFLICT, align.at(), key("align") + " has both `start` and `end`")
              .hint("keep one; `align_next` aligns the start of whatever follows"));
    }
    if (start.isEmpty() && end.isEmpty()) {
      throw new Refusal(Code.MISSING, align.at(), key("align") + " needs `start` or `end`");
    }
    return start.isPresent()
        ? boundary(Placement.Edge.START, align, start.get())
        : boundary(Placement.Edge.END, align, end.get());
  }

  private Placement.Align boundary(Placement.Edge edge, Mapping.Entry rule, Mapping.Entry number) {
    long bytes = symbols.amount(number, key(rule.key())).bytes();
    if (bytes == 0) {
      throw number.value().mismatch(key(rule.key()), "at least 1");
    }
    return new Placement.Align(edge, bytes, rule.at());
  }

  private Diagnostic unknownKey(Mapping.Entry entry) {
    Diagnostic warning = entry.unknown(KEYS, key("placement"));
    return DefinitionReader.KEYS.contains(entry.key())
        ? warning.hint("`" + entry.key() + "` belongs beside `placement`, not inside it")
        : warning;
  }

  private String key(String key) {
    return "`" + key + "` of `" + owner.text() + "`";
  }
}
