package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Applies a project's {@code ptab.overlay.yaml}, which changes and adds partitions of a board. */
final class Overlay {
  private enum Op {
    OVERRIDE,
    ADD
  }

  private static final List<String> NEEDED_TO_ADD = List.of("type", "region", "offset", "size");

  private final List<Entry> entries;
  private final Log log;

  private Overlay(List<Entry> entries, Log log) {
    this.entries = new ArrayList<>(entries);
    this.log = log;
  }

  /**
   * Returns the partitions as an overlay leaves them. An entry with a mistake is reported.
   *
   * @throws Refusal if the file is not a list of partitions at all
   */
  static List<Entry> apply(SourceFile file, List<Entry> entries, Log log) {
    Mapping root = Yaml.parse(file, log).asMapping("an overlay");
    for (Mapping.Entry key : root.entries()) {
      if (!key.key().equals(TableReader.PARTITIONS)) {
        log.error(
            Code.BAD_VALUE,
            key.at(),
            "an overlay can only change `partitions`, but this one has `" + key.key() + "`");
      }
    }
    Overlay overlay = new Overlay(entries, log);
    for (Node item : TableReader.partitionsOf(root)) {
      try {
        overlay.apply(item.asMapping("a partition"));
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    TableReader.checkCount(overlay.entries.size(), root.at());
    return overlay.entries;
  }

  private void apply(Mapping keys) {
    String name = Keys.word(Keys.required(keys, "name"), "name");
    EntryReader reader = new EntryReader(keys, log);
    for (Mapping.Entry key : keys.entries()) {
      if (!EntryReader.KEYS.contains(key.key()) && !key.key().equals("op")) {
        reader.refuse(
            Diagnostic.error(
                    Code.UNDEFINED, key.at(), "`" + key.key() + "` is no key of a partition")
                .suggesting(key.key(), EntryReader.KEYS));
      }
    }
    List<String> names = entries.stream().map(Entry::name).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    Op usual = index < 0 ? Op.ADD : Op.OVERRIDE;
    Optional<Node> stated = Keys.optional(keys, "op");
    Op op;
    try {
      op = stated.isEmpty() ? usual : Keys.oneOf(stated.get(), "op", List.of(Op.values()));
    } catch (Refusal refusal) {
      refusal.diagnostics().forEach(reader::refuse);
      return;
    }
    if (op == usual && op == Op.ADD) {
      entries.add(reader.create(NEEDED_TO_ADD));
    } else if (op == usual) {
      entries.set(index, reader.change(entries.get(index)));
    } else if (op == Op.ADD) {
      Entry existing = entries.get(index);
      log.report(
          Diagnostic.error(
                  Code.DUPLICATE, keys.at(), "`" + name + "` cannot be added: the table has it")
              .note(existing.at(), existing.label() + " is at " + existing.place())
              .hint("to change it, write `op: override`"));
    } else {
      log.report(
          Diagnostic.error(
                  Code.UNDEFINED,
                  keys.at(),
                  "the table has no partition `" + name + "` to override")
              .suggesting(name, names));
    }
  }
}
