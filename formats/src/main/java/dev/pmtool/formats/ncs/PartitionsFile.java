package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code partitions.yml}, and {@code pm_static.yml}, which has the same form. */
public final class PartitionsFile {
  private PartitionsFile() {}

  /**
   * Returns the entries in the order written. Whether they overlap, or leave their regions, is not
   * checked.
   *
   * @throws Refusal if the log has errors once every entry is read
   */
  public static List<Partition> read(SourceFile file, Log log) {
    List<Partition> partitions = new ArrayList<>();
    for (Keys keys : RuleFileMistake.entriesOfLayout(file, log)) {
      partitions.add(PartitionEntry.read(keys, log));
    }
    log.stopOnErrors();
    return partitions;
  }

  /**
   * Reads a static file as {@link #read} does, except that the entry of {@code app} or {@code
   * sram_primary} may be incomplete, with a warning, since it pins nothing. Without a size it gets
   * 0, and without an address it is left out.
   */
  public static List<Partition> readStatic(SourceFile file, Log log) {
    List<Partition> partitions = new ArrayList<>();
    List<Keys> entries = Keys.entries("partition", file, log);
    if (entries.isEmpty() && !log.hasErrors()) {
      log.report(
          Diagnostic.warning(
                  Code.MISSING,
                  Position.of(file.path()),
                  "the static file is empty, so it pins nothing")
              .hint("`pm freeze` writes one from the partitions.yml that shipped"));
    }
    for (Keys keys : entries) {
      boolean dynamic = keys.name().equals(Partition.APP) || keys.name().equals(Region.SRAM);
      if (!dynamic || (keys.has("address") && keys.has("size"))) {
        partitions.add(PartitionEntry.read(keys, log));
        continue;
      }
      log.warning(
          Code.MISSING,
          keys.at(),
          keys.owner() + " has no `" + (keys.has("address") ? "size" : "address") + "`");
      if (keys.has("address")) {
        partitions.add(PartitionEntry.withoutSize(keys));
      }
    }
    log.stopOnErrors();
    return partitions;
  }

  /** Returns the text of {@code partitions.yml}. */
  public static String write(Layout layout) {
    Map<String, Value> entries = new HashMap<>();
    for (Partition partition : layout.partitions()) {
      entries.put(partition.name(), entry(partition));
    }
    return YamlText.sorted(entries);
  }

  private static Value entry(Partition partition) {
    Extras extras = partition.extras();
    Map<String, Value> keys = new HashMap<>(extras.provenance());
    keys.put("address", new Value.Int(partition.address()));
    keys.put("end_address", new Value.Int(partition.end()));
    keys.put("size", new Value.Int(partition.size()));
    keys.put("region", new Value.Text(partition.region()));
    if (partition.isContainer()) {
      Value span = Value.Items.ofText(partition.span());
      keys.put("span", span);
      keys.putIfAbsent("orig_span", span);
    }
    Role.Kind role = extras.role();
    if (role != null) {
      keys.put("role", new Value.Text(role.keyword()));
    }
    if (!extras.affiliations().isEmpty()) {
      keys.put("affiliation", Value.Items.ofText(extras.affiliations()));
    }
    if (!extras.params().isEmpty()) {
      keys.put("extra_params", new Value.Fields(extras.params()));
    }
    return new Value.Fields(keys);
  }
}
