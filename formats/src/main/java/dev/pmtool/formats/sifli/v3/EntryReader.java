package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.CText;
import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.Mistakes;
import dev.pmtool.formats.sifli.Numbers;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads the keys of one partition, from a table or an overlay. It reports each mistake and goes on;
 * the result is then {@link Entry.Origin#MALFORMED}.
 */
final class EntryReader {
  static final List<String> KEYS =
      List.of(
          "name type subtype region offset size core exec aliases attrs sections".split(" ", -1));

  private static final List<String> SUBTYPES =
      List.of(
          Entry.FACTORY,
          Entry.DFU,
          Entry.RESOURCES,
          Entry.KEY_VALUE_STORE,
          Entry.CALIBRATION,
          Entry.RAM);

  private final Mapping keys;
  private final Mistakes mistakes;
  private boolean malformed;

  EntryReader(Mapping keys, Log log) {
    this.keys = keys;
    String name = nameIn(keys);
    this.mistakes = new Mistakes(log, name.isEmpty() ? "a partition" : "partition `" + name + "`");
  }

  /** Returns the name as it is written, or an empty string if there is none. */
  static String nameIn(Mapping keys) {
    return Keys.optional(keys, "name").orElse(keys) instanceof Scalar name
        ? name.text().strip()
        : "";
  }

  /** Returns what messages call the partition. */
  String owner() {
    return mistakes.owner();
  }

  /** Reports a mistake in the partition. */
  void refuse(Diagnostic mistake) {
    mistakes.report(mistake);
    malformed = true;
  }

  /** Returns a new partition, which must have a name and some other keys. */
  Entry create(List<String> required) {
    for (String key : required) {
      if (keys.get(key).isEmpty()) {
        refuse(Keys.missing(keys, key));
      }
    }
    String name = value("name", nameIn(keys), EntryReader::name);
    return change(Entry.implied(name, Entry.Type.DATA, "", new Place("", 0, keys.at()), 0));
  }

  /** Returns a partition in which each key that is given replaces the old value. */
  Entry change(Entry old) {
    Entry.Type type = value("type", old.type(), EntryReader::type);
    String subtype = value("subtype", old.subtype(), this::subtype);
    Optional<Core> core = value("core", old.statedCore(), EntryReader::core);
    Place place = place(keys, "", old.place());
    long size = value("size", old.size(), node -> Numbers.read(node, "`size`"));
    Optional<Place> exec = value("exec", old.exec(), this::exec);
    List<String> aliases = value("aliases", old.aliases(), EntryReader::aliases);
    Map<String, Long> attrs = value("attrs", old.attrs(), node -> attrs(node, old.attrs()));
    Entry.Origin origin =
        malformed || old.origin() == Entry.Origin.MALFORMED
            ? Entry.Origin.MALFORMED
            : Entry.Origin.WRITTEN;
    return new Entry(
        old.name(), type, subtype, core, place, size, exec, aliases, attrs, origin, keys.at());
  }

  private <T> T value(String key, T old, Function<Node, T> reading) {
    return value(keys, key, old, reading);
  }

  /** Returns what a key says, or the old value if it is absent or wrong. */
  private <T> T value(Mapping map, String key, T old, Function<Node, T> reading) {
    try {
      return map.get(key).map(reading).orElse(old);
    } catch (Refusal refusal) {
      refusal.diagnostics().forEach(this::refuse);
      return old;
    }
  }

  private static String name(Node node) {
    String name = Keys.word(node, "name");
    if (!CNames.isIdentifier(name)
        || name.startsWith("_")
        || !name.equals(name.toLowerCase(Locale.ROOT))) {
      throw node.mismatch("`name`", "a lower-case letter followed by those, digits and `_`");
    }
    return name;
  }

  private static Entry.Type type(Node node) {
    Entry.Type type = Keys.oneOf(node, "type", List.of(Entry.Type.values()));
    if (!Keys.word(node, "type").equals(Words.of(type))) {
      throw node.mismatch("`type`", "in lower case");
    }
    return type;
  }

  private String subtype(Node node) {
    String subtype = node.isNull() ? "" : Keys.word(node, "subtype");
    String lower = subtype.toLowerCase(Locale.ROOT);
    if (!lower.equals(subtype)
        && (SUBTYPES.contains(lower) || Entry.FILE_SYSTEMS.contains(lower))) {
      warn(node.at(), "the subtype `" + subtype + "` has no meaning, unlike `" + lower + "`");
    }
    return subtype;
  }

  private static Optional<Core> core(Node node) {
    return node.isNull()
        ? Optional.empty()
        : Optional.of(Keys.oneOf(node, "core", List.of(Core.values())));
  }

  /** Reads a {@code region} and an {@code offset}; messages put the prefix before those keys. */
  private Place place(Mapping map, String prefix, Place old) {
    return new Place(
        value(map, "region", old.region(), node -> Keys.word(node, prefix + "region")),
        value(map, "offset", old.offset(), node -> Numbers.read(node, "`" + prefix + "offset`")),
        map.get("region").map(Node::at).orElse(old.at()));
  }

  private Optional<Place> exec(Node node) {
    if (node.isNull()) {
      return Optional.empty();
    }
    Mapping exec = node.asMapping("`exec`");
    exec.warnOfUnknownKeys(List.of("region", "offset"), "the `exec` of " + owner(), mistakes.log());
    if (exec.get("region").isEmpty()) {
      refuse(Diagnostic.error(Code.MISSING, exec.at(), "`exec` has no `region`"));
    }
    return Optional.of(place(exec, "exec.", new Place("", 0, exec.at())));
  }

  private static List<String> aliases(Node node) {
    Set<String> aliases = new LinkedHashSet<>();
    for (Node item : node.asList()) {
      String alias = item.asText("each of `aliases`").strip();
      if (CNames.isIdentifier(alias)) {
        aliases.add(alias.toUpperCase(Locale.ROOT));
      } else if (!alias.isEmpty()) {
        throw item.mismatch("each of `aliases`", "a C name of letters, digits and `_`");
      }
    }
    return new ArrayList<>(aliases);
  }

  /** Merges name by name. A value that is skipped still takes the place of the old one. */
  private Map<String, Long> attrs(Node node, Map<String, Long> old) {
    Map<String, Long> attrs = new LinkedHashMap<>(node.isNull() ? Map.of() : old);
    for (Mapping.Entry attr : node.asMapping("`attrs`").entries()) {
      String subject = "the attribute `" + attr.key() + "`";
      if (!(attr.value() instanceof Scalar text && text.toValue() instanceof Value.Int number)) {
        attrs.remove(attr.key());
        warn(attr.at(), subject + " gets no macro, as its value is not an integer without quotes");
      } else if (!CNames.isIdentifier(attr.key()) || attr.key().equals("defined")) {
        refuse(Diagnostic.error(Code.BAD_VALUE, attr.at(), subject + " cannot name a C macro"));
      } else {
        long word = number.value() & CText.MAX_WORD;
        attrs.put(attr.key(), word);
        if (number.value() > CText.MAX_WORD || number.value() < Integer.MIN_VALUE) {
          warn(attr.at(), subject + " is cut to 32 bits, " + CText.hex(word));
        } else if (Numbers.hasLeadingZero(text.text())) {
          warn(attr.at(), subject + " has a leading zero, so it is octal for " + number.value());
        }
      }
    }
    return attrs;
  }

  private void warn(Position at, String message) {
    mistakes.report(Diagnostic.warning(Code.IGNORED, at, message));
  }
}
