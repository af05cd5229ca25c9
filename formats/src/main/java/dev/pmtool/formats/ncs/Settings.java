package dev.pmtool.formats.ncs;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Lists the settings of each domain in turn. Partition ids and affiliations run on across them. */
final class Settings {
  private static final class ByAddress implements Comparator<Partition> {
    @Override
    public int compare(Partition a, Partition b) {
      int order = Long.compare(a.address(), b.address());
      return order != 0 ? order : a.name().compareTo(b.name());
    }
  }

  private final Log log;
  private final Map<String, StringBuilder> affiliations = new LinkedHashMap<>();
  private final List<Setting> settings = new ArrayList<>();
  private int nextId;

  Settings(Log log) {
    this.log = log;
  }

  /** Returns the settings of the next domain. */
  List<Setting> of(Layout layout) {
    settings.clear();
    List<Partition> partitions = new ArrayList<>(layout.partitions());
    partitions.sort(new ByAddress());
    for (Partition partition : partitions) {
      addPartition(partition, layout.regionOf(partition));
    }
    addTotal("NUM", Integer.toString(nextId));
    addTotal("ALL_BY_SIZE", quoted(SizeOrder.names(partitions)));
    for (Map.Entry<String, StringBuilder> group : affiliations.entrySet()) {
      addTotal("FOREACH_AFFILIATED_TO_" + group.getKey() + "(fn)", group.getValue().toString());
    }
    return List.copyOf(settings);
  }

  private void addPartition(Partition partition, Region region) {
    checkWord("the partition name", partition.name(), partition.at());
    checkValue("the region name", region.name(), region.at());
    add(partition, "OFFSET", offset(partition, region));
    add(partition, "ADDRESS", Bytes.hex(partition.address()));
    add(partition, "END_ADDRESS", Bytes.hex(partition.end()));
    add(partition, "SIZE", Bytes.hex(partition.size()));
    add(partition, "NAME", partition.name());
    add(partition, "REGION", region.name());
    for (Map.Entry<String, Value> param : new TreeMap<>(partition.extras().params()).entrySet()) {
      addParam(partition, param.getKey(), param.getValue());
    }
    if (!region.device().isEmpty()) {
      addId(partition);
      addDriver(partition, region);
    }
    if (partition.isContainer()) {
      for (String member : partition.span()) {
        checkWord("the member name", member, partition.at());
      }
      add(Setting.Kind.CONFIG_ONLY, partition, "SPAN", quoted(partition.span()));
    }
    for (String group : partition.extras().affiliations()) {
      checkWord("the affiliation", group, partition.at());
      StringBuilder members = affiliations.getOrDefault(group, new StringBuilder());
      affiliations.put(group, members.append(" fn(").append(upper(partition)).append(')'));
    }
  }

  private String offset(Partition partition, Region region) {
    if (partition.address() < region.base()) {
      log.error(
          Code.OUT_OF_BOUNDS,
          partition.at(),
          "`%s` starts at %#x, below the start of `%s` at %#x"
              .formatted(partition.name(), partition.address(), region.name(), region.base()));
    }
    return Bytes.hex(partition.address() - region.base());
  }

  private void addParam(Partition partition, String key, Value value) {
    checkWord("the `extra_params` key", key, partition.at());
    String what = "the value of `" + key + "` in `" + partition.name() + "`";
    String suffix = "EXTRA_PARAM_" + key;
    // Truth values and null are spelt as Python does, because existing firmware sees them so.
    if (value instanceof Value.Text text) {
      checkValue(what, text.text(), partition.at());
      add(partition, suffix, text.text());
    } else if (value instanceof Value.Int number) {
      add(partition, suffix, Long.toString(number.value()));
    } else if (value instanceof Value.Bool truth) {
      add(partition, suffix, truth.value() ? "True" : "False");
    } else if (value instanceof Value.Nothing) {
      add(partition, suffix, "None");
    } else if (!Extras.belongsToAFormat(key)) {
      log.warning(Code.LOSSY, partition.at(), what + " is a list or a map, so it gets no macro");
    }
  }

  private void addId(Partition partition) {
    String upper = upper(partition);
    String lower = partition.name().toLowerCase(Locale.ROOT);
    Position at = partition.at();
    add(partition, "ID", Integer.toString(nextId));
    if (!lower.equals(upper)) {
      settings.add(new Setting(Setting.Kind.COMMON, lower + "_ID", "PM_" + upper + "_ID", at));
    }
    settings.add(new Setting(Setting.Kind.COMMON, lower + "_IS_ENABLED", "1", at));
    settings.add(new Setting(Setting.Kind.LABEL, nextId + "_LABEL", upper, at));
    nextId++;
  }

  private void addDriver(Partition partition, Region region) {
    checkValue("the device of `" + region.name() + "`", region.device(), region.at());
    add(Setting.Kind.HEADER_ONLY, partition, "DEV", region.device());
    if (!region.driverKconfig().isEmpty()) {
      checkValue("the driver of `" + region.name() + "`", region.driverKconfig(), region.at());
      add(Setting.Kind.HEADER_ONLY, partition, "DEFAULT_DRIVER_KCONFIG", region.driverKconfig());
    }
  }

  private void add(Partition partition, String suffix, String value) {
    add(Setting.Kind.COMMON, partition, suffix, value);
  }

  private void add(Setting.Kind kind, Partition partition, String suffix, String value) {
    settings.add(new Setting(kind, upper(partition) + "_" + suffix, value, partition.at()));
  }

  private void addTotal(String key, String value) {
    settings.add(new Setting(Setting.Kind.COMMON, key, value, Position.COMMAND_LINE));
  }

  private void checkWord(String what, String text, Position at) {
    if (!CNames.isWord(text)) {
      log.report(
          Diagnostic.error(Code.BAD_VALUE, at, what + " `" + text + "` cannot be part of a C macro")
              .hint("use only ASCII letters, digits and `_`"));
    }
  }

  private void checkValue(String what, String text, Position at) {
    Optional<String> fault = MacroText.fault(text);
    if (fault.isPresent()) {
      log.error(
          Code.BAD_VALUE,
          at,
          what + " cannot be written to `pm_config.h` and `pm.config`: it has " + fault.get());
    }
  }

  private static String upper(Partition partition) {
    return partition.name().toUpperCase(Locale.ROOT);
  }

  private static String quoted(List<String> names) {
    return "\"" + String.join(" ", names) + "\"";
  }
}
