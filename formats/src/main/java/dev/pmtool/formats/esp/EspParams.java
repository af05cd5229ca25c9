package dev.pmtool.formats.esp;

import static dev.pmtool.model.layout.EspRows.FLAGS;
import static dev.pmtool.model.layout.EspRows.NAME;
import static dev.pmtool.model.layout.EspRows.NO_ROW;
import static dev.pmtool.model.layout.EspRows.SUBTYPE;
import static dev.pmtool.model.layout.EspRows.TYPE;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns a table's entries into the parameters of partitions, and back. */
final class EspParams {
  static final List<String> KEYS = List.of(TYPE, SUBTYPE, FLAGS, NAME);

  private EspParams() {}

  /** Returns a partition that is to have no row. */
  static Partition noRow(String name, String region, long address, long size, Position at) {
    return Partition.of(name, region, address, size, at)
        .withExtras(Extras.ofParams(Map.of(TYPE, new Value.Text(NO_ROW))));
  }

  /**
   * Returns an entry's parameters. Extra subtypes are kept as numbers, which need no definition.
   */
  static Map<String, Value> of(Entry entry, Keywords standard) {
    Map<String, Value> params = new LinkedHashMap<>();
    params.put(TYPE, keywordOrNumber(Keywords.typeName(entry.type()), entry.type()));
    params.put(
        SUBTYPE,
        keywordOrNumber(standard.subtypeName(entry.type(), entry.subtype()), entry.subtype()));
    if (!entry.flags().text().isEmpty()) {
      params.put(FLAGS, new Value.Text(entry.flags().text()));
    }
    return params;
  }

  private static Value keywordOrNumber(String name, int code) {
    return name.equals(Integer.toString(code)) ? new Value.Int(code) : new Value.Text(name);
  }

  /** Returns a partition with another {@code TYPE} or {@code TYPE,SUBTYPE}. */
  static Partition withKind(Partition partition, String kind) {
    String[] words = kind.split(",", 2);
    Extras extras = partition.extras();
    Map<String, Value> params = new LinkedHashMap<>(extras.params());
    params.put(TYPE, new Value.Text(Fields.trim(words[0])));
    params.put(SUBTYPE, new Value.Text(words.length > 1 ? Fields.trim(words[1]) : ""));
    return partition.withExtras(extras.withParams(params));
  }

  /** Returns a partition under a name, whose row keeps its present one whatever happens to that. */
  static Partition renamed(Partition row, String name) {
    Map<String, Value> params = new LinkedHashMap<>(row.extras().params());
    params.putIfAbsent(NAME, new Value.Text(row.name()));
    return new Partition(
        name,
        row.region(),
        row.address(),
        row.size(),
        row.span(),
        row.extras().withParams(params),
        row.at());
  }

  static boolean isTyped(Partition partition) {
    return partition.extras().params().containsKey(TYPE);
  }

  /**
   * Returns the entry for a partition that has a type.
   *
   * @throws Refusal if a parameter is malformed, or the partition is beyond a table's reach
   */
  static Entry entry(Partition partition, Region region, Keywords keywords) {
    Position at = partition.at();
    long offset = partition.address() - region.base();
    if (offset < 0 || offset > Entry.MAX_VALUE || partition.size() > Entry.MAX_VALUE) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS,
          at,
          "the offset or size of `"
              + partition.name()
              + "` is outside 0 to "
              + Bytes.hex(Entry.MAX_VALUE));
    }
    try {
      int type = Keywords.typeColumn(text(partition, TYPE), at);
      int subtype = keywords.subtypeColumn(type, text(partition, SUBTYPE), at);
      Flags flags = Flags.parse(text(partition, FLAGS), at);
      boolean renamed = partition.extras().params().containsKey(NAME);
      String name = renamed ? text(partition, NAME) : partition.name();
      return new Entry(name, type, subtype, offset, partition.size(), flags, at);
    } catch (Refusal refusal) {
      throw new Refusal(refusal.diagnostics().get(0).prefixed("`" + partition.name() + "`: "));
    }
  }

  /** Returns a parameter as a CSV column would spell it; blank if it is absent. */
  private static String text(Partition partition, String key) {
    return text(
        partition.extras().params().getOrDefault(key, new Value.Nothing()), key, partition.at());
  }

  private static String text(Value value, String key, Position at) {
    if (value instanceof Value.Text text) {
      return text.text();
    }
    if (value instanceof Value.Int number) {
      return Long.toString(number.value());
    }
    if (value instanceof Value.Items list && key.equals(FLAGS)) {
      return list.items().stream()
          .map(item -> text(item, key, at))
          .collect(Collectors.joining(":"));
    }
    if (value instanceof Value.Nothing) {
      return "";
    }
    throw new Refusal(Code.BAD_VALUE, at, "`" + key + "` must be a keyword or a number");
  }
}
