package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@code pm_static.yml} for people to read and commit, from a layout of any format. */
public final class FrozenFile {
  private static final String HEADING =
      """
      # A frozen layout: solving with this static file keeps every address below.
      # Devices in the field depend on them, so check each edit with `pm diff OLD NEW`.
      """;

  private FrozenFile() {}

  /** Returns the text. Each name that had to change is reported as a warning. */
  public static String write(Layout source, Log log) {
    if (source.partitions().isEmpty()) {
      throw new Refusal(
          Code.MISSING, Position.COMMAND_LINE, "the layout has no partitions to freeze");
    }
    Layout layout = Roles.assign(StaticNames.translate(source, log));
    List<Region> regions = new ArrayList<>(layout.regions());
    regions.sort(
        Comparator.comparing((Region region) -> !region.name().equals(Region.FLASH))
            .thenComparing(Region::name));
    StringBuilder out = new StringBuilder(HEADING);
    for (Region region : regions) {
      List<Partition> partitions = layout.partitionsIn(region);
      if (!partitions.isEmpty()) {
        out.append("\n# Region ").append(YamlText.string(region.name())).append('\n');
        partitions.forEach(partition -> append(out, partition, layout));
      }
    }
    return out.toString();
  }

  /** Warns of each partition that a static file pins, and that its new text would move or drop. */
  public static void warnOfMoves(SourceFile old, String text, Log log) {
    List<Partition> pinned;
    try {
      pinned = PartitionsFile.readStatic(old, new Log());
    } catch (Refusal noStaticFile) {
      return;
    }
    Map<String, Partition> frozen = new HashMap<>();
    for (Partition partition : PartitionsFile.read(SourceFile.of("", text), new Log())) {
      frozen.put(partition.name(), partition);
    }
    List<String> moved = new ArrayList<>();
    List<Diagnostic.Note> notes = new ArrayList<>();
    for (Partition was : pinned) {
      Partition now = frozen.get(was.name());
      boolean stays = now != null && now.coincidesWith(was);
      if (!stays && !was.isFiller() && was.size() > 0) {
        String fate = now == null ? "is gone from the layout" : "becomes " + place(now);
        moved.add(was.name());
        notes.add(
            new Diagnostic.Note(was.at(), "`" + was.name() + "`, " + place(was) + ", " + fate));
      }
    }
    if (!moved.isEmpty()) {
      log.report(
          new Diagnostic(
              Severity.WARNING,
              Code.BREAKING_CHANGE,
              Position.of(old.path()),
              "freezing over this file changes " + Words.listed(moved) + ", which it pins",
              notes,
              List.of("if devices have shipped with it, keep it and solve with --static")));
    }
  }

  private static String place(Partition partition) {
    return partition.range() + " of `" + partition.region() + "`";
  }

  private static void append(StringBuilder out, Partition partition, Layout layout) {
    Region region = layout.regionOf(partition);
    YamlText.appendKey(out, "", partition.name());
    out.append("\n  address: ").append(Bytes.hex(partition.address()));
    out.append("\n  size: ").append(Bytes.hex(partition.size()));
    out.append("\n  region: ").append(YamlText.string(partition.region())).append('\n');
    appendNames(out, "span", partition.span());
    Extras extras = partition.extras();
    Role.Kind role = extras.role();
    if (role != null) {
      out.append("  role: ").append(role.keyword()).append('\n');
    }
    if (isPairedBySize(partition, layout)) {
      appendNames(out, "share_size", List.of(extras.sharedSize()));
    }
    if (takesTheRest(partition, region) && !region.device().isEmpty()) {
      // With these, solving the file alone gives the region's partitions their ids and driver.
      YamlText.appendField(out, "  ", "device", new Value.Text(region.device()));
      if (!region.driverKconfig().isEmpty()) {
        YamlText.appendField(
            out, "  ", "default_driver_kconfig", new Value.Text(region.driverKconfig()));
      }
    } else if (extras.provenance().get("device") instanceof Value.Text device) {
      YamlText.appendField(out, "  ", "device", device);
    }
    appendNames(out, "affiliation", extras.affiliations());
    if (!extras.params().isEmpty()) {
      YamlText.appendField(out, "  ", "extra_params", new Value.Fields(extras.params()));
    }
  }

  /** Only {@code share_size} shows that two slots are a pair, if one is a slot by its role key. */
  private static boolean isPairedBySize(Partition slot, Layout layout) {
    Role.Pair pair = slot.role().pair();
    String partner = slot.extras().sharedSize();
    return pair != null
        && partner.equals(pair.partner())
        && (slot.extras().role() != null
            || layout.partition(partner).orElseThrow().extras().role() != null);
  }

  private static boolean takesTheRest(Partition partition, Region region) {
    return partition
        .name()
        .equals(region.name().equals(Region.FLASH) ? Partition.APP : region.name());
  }

  private static void appendNames(StringBuilder out, String key, List<String> names) {
    if (!names.isEmpty()) {
      String items = String.join(", ", names.stream().map(YamlText::string).toList());
      out.append("  ").append(key).append(": [").append(items).append("]\n");
    }
  }
}
