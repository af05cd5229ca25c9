package dev.pmtool.formats.ncs;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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
    Layout layout = StaticNames.translate(source, log);
    List<Region> regions = new ArrayList<>(layout.regions());
    regions.sort(
        Comparator.comparing((Region region) -> !region.name().equals(Region.FLASH))
            .thenComparing(Region::name));
    StringBuilder out = new StringBuilder(HEADING);
    for (Region region : regions) {
      List<Partition> partitions = layout.partitionsIn(region);
      if (!partitions.isEmpty()) {
        out.append("\n# Region ").append(YamlText.string(region.name())).append('\n');
        partitions.forEach(partition -> append(out, partition, region));
      }
    }
    return out.toString();
  }

  private static void append(StringBuilder out, Partition partition, Region region) {
    YamlText.appendKey(out, "", partition.name());
    out.append("\n  address: ").append(Bytes.hex(partition.address()));
    out.append("\n  size: ").append(Bytes.hex(partition.size()));
    out.append("\n  region: ").append(YamlText.string(partition.region())).append('\n');
    appendNames(out, "span", partition.span());
    Extras extras = partition.extras();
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
