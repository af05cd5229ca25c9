package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A map. A repeated key has the place of its first mention and the value of its last. */
public final class Mapping implements Node {
  /** A key as written, its position, and its value. */
  public record Entry(String key, Position at, Node value) {
    /** Returns the warning that this key is none of those that its map's owner can have. */
    public Diagnostic unknown(List<String> known, String owner) {
      String message = "unknown key `" + key + "` in " + owner + " is ignored";
      Diagnostic warning = Diagnostic.warning(Code.IGNORED, at, message);
      return key.contains(":")
          ? warning.hint("put a space after the colon")
          : warning.suggesting(key, known);
    }
  }

  private final Map<String, Entry> entries;
  private final Position at;

  Mapping(Map<String, Entry> entries, Position at) {
    this.entries = new LinkedHashMap<>(entries);
    this.at = at;
  }

  /** Returns the entries in the order written. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public Optional<Entry> entry(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  /** Returns the value of a key, which may be YAML's null. */
  public Optional<Node> get(String key) {
    Entry entry = entries.get(key);
    return entry == null ? Optional.empty() : Optional.of(entry.value());
  }

  /** Warns of each key that is not among the known ones. The owner is what the map describes. */
  public void warnOfUnknownKeys(List<String> known, String owner, Log log) {
    for (Entry entry : entries.values()) {
      if (!known.contains(entry.key())) {
        log.report(entry.unknown(known, owner));
      }
    }
  }

  @Override
  public Position at() {
    return at;
  }

  @Override
  public Value.Fields toValue() {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (Entry entry : entries.values()) {
      fields.put(entry.key(), entry.value().toValue());
    }
    return new Value.Fields(fields);
  }

  @Override
  public String describe() {
    return "a map";
  }

  @Override
  public Mapping asMapping(String what) {
    return this;
  }
}
