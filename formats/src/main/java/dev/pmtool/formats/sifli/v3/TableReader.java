package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.sifli.Device;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.formats.yaml.Sequence;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a {@code ptab.yaml}, completes it, and applies its overlays. */
final class TableReader {
  static final String PARTITIONS = "partitions";

  private static final int MAX_PARTITIONS = 1000;
  private static final List<String> KEYS = List.of("version", "chip", "memory", PARTITIONS);

  private TableReader() {}

  /** Tells whether a file is a YAML map with a list of partitions, which no other layout is. */
  static boolean recognises(LayoutFile file) {
    try {
      // pm's own JSON has such a list too, and is valid YAML.
      return Yaml.parse(file.source(), new Log()) instanceof Mapping root
          && root.get(PARTITIONS).orElse(root) instanceof Sequence
          && (!file.firstLine().startsWith("{")
              || (root.get("chip").orElse(root) instanceof Scalar chip
                  && chip.text().toUpperCase(Locale.ROOT).startsWith(Device.PREFIX)));
    } catch (Refusal notYaml) {
      // Reading it will show the mistake.
      return ("\n" + file.source().text()).contains("\nchip:");
    }
  }

  /**
   * Returns a table that has passed {@link TableRules}.
   *
   * @throws Refusal after reporting every mistake
   */
  static Table read(SourceFile file, TableOptions options, InputFiles inputs, Log log) {
    Mapping root = Yaml.parse(file, log).asMapping("a version 3 table");
    checkVersion(root);
    root.warnOfUnknownKeys(KEYS, "the table", log);
    Optional<Chip> chip = ChipReader.read(root, options, inputs, log);
    List<Entry> entries = entries(root, log);
    if (chip.isEmpty()) {
      TableRules.checkNames(entries, log);
      log.stopOnErrors();
    }
    entries = new Implied(chip.orElseThrow(), entries).completed(log);
    if (!options.overlays().isEmpty()) {
      for (Path overlay : options.overlays()) {
        entries = Overlay.apply(inputs.read(overlay, Position.COMMAND_LINE), entries, log);
      }
      entries = new Implied(chip.get(), entries).completed(log);
    }
    Table table = new Table(chip.get(), entries);
    TableRules.check(table, log);
    log.stopOnErrors();
    return table;
  }

  /** Returns the items of a table's or an overlay's {@code partitions}. */
  static List<Node> partitionsOf(Mapping root) {
    Node list = Keys.required(root, PARTITIONS);
    List<Node> items = Keys.list(list, PARTITIONS);
    checkCount(items.size(), list.at());
    return items;
  }

  static void checkCount(int partitions, Position at) {
    if (partitions > MAX_PARTITIONS) {
      throw new Refusal(
          Code.LIMIT, at, "the table is past the limit of " + MAX_PARTITIONS + " partitions");
    }
  }

  private static void checkVersion(Mapping root) {
    Optional<Node> version = root.get("version");
    if (version.isPresent() && !(version.get() instanceof Scalar word && word.text().equals("3"))) {
      throw version.get().mismatch("the `version` of a YAML table", "3");
    }
  }

  private static List<Entry> entries(Mapping root, Log log) {
    List<Entry> entries = new ArrayList<>();
    for (Node item : partitionsOf(root)) {
      if (item instanceof Mapping keys) {
        EntryReader reader = new EntryReader(keys, log);
        keys.warnOfUnknownKeys(EntryReader.KEYS, reader.owner(), log);
        entries.add(reader.create(List.of("name", "type", "region")));
      } else {
        log.report(item.mismatch("a partition", "a map with `name`, `type` and `region`"));
      }
    }
    return entries;
  }
}
