package dev.pmtool.formats.ncs;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The keys of one partition or region. A bad value is reported and gives a stand-in, so that one
 * run finds every mistake; the reader then stops on the log's errors.
 */
final class Keys {
  private final Mapping.Entry entry;
  private final String owner;
  private final Mapping keys;
  private final Log log;
  private boolean sound = true;

  private Keys(String kind, Mapping.Entry entry, Log log) {
    this.entry = entry;
    this.owner = kind + " `" + entry.key() + "`";
    this.keys = entry.value().asMapping(owner);
    this.log = log;
  }

  /** Returns the entries of a file, which messages call by the noun given. */
  static List<Keys> entries(String kind, SourceFile file, Log log) {
    List<Keys> entries = new ArrayList<>();
    for (Mapping.Entry entry : Yaml.parse(file, log).asMapping("the file").entries()) {
      try {
        entries.add(new Keys(kind, entry, log));
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    return entries;
  }

  String name() {
    return entry.key();
  }

  /** Returns what messages call the entry. */
  String owner() {
    return owner;
  }

  Mapping all() {
    return keys;
  }

  Position at() {
    return entry.at();
  }

  Position at(String key) {
    return has(key) ? value(key).at() : at();
  }

  boolean has(String key) {
    return keys.get(key).isPresent();
  }

  /** Returns a required number. */
  long bytes(String key) {
    if (!has(key)) {
      fail(Diagnostic.error(Code.MISSING, at(), owner + " has no `" + key + "`"));
      return 0;
    }
    try {
      return value(key).asBytes(describe(key));
    } catch (Refusal refusal) {
      fail(refusal);
      return 0;
    }
  }

  /** Returns the required {@code size}, which must leave a range that starts there an end. */
  long sizeFrom(long start) {
    long size = bytes("size");
    if (size > Long.MAX_VALUE - start) {
      fail(
          Diagnostic.error(
              Code.LIMIT,
              at("size"),
              owner + " ends past the highest address, " + Bytes.hex(Long.MAX_VALUE)));
    }
    return size;
  }

  /** Returns a name, or the fallback if the key is absent or null. */
  String text(String key, String fallback) {
    try {
      return !has(key) || value(key).isNull() ? fallback : value(key).asText(describe(key));
    } catch (Refusal refusal) {
      fail(refusal);
      return fallback;
    }
  }

  /** Returns a list of names; one name stands for a list of one. */
  List<String> names(String key) {
    List<String> names = new ArrayList<>();
    try {
      for (Node item : has(key) ? value(key).asList() : List.<Node>of()) {
        names.add(item.asText("an item in " + describe(key)));
      }
    } catch (Refusal refusal) {
      fail(refusal);
    }
    return names;
  }

  Map<String, Value> fields(String key) {
    try {
      return has(key) ? value(key).asMapping(describe(key)).toValue().fields() : Map.of();
    } catch (Refusal refusal) {
      fail(refusal);
      return Map.of();
    }
  }

  void fail(Diagnostic error) {
    fail(new Refusal(error));
  }

  void fail(Refusal refusal) {
    log.report(refusal);
    sound = false;
  }

  /** Tells whether every value read so far was what the file says. */
  boolean isSound() {
    return sound;
  }

  private Node value(String key) {
    return keys.get(key).orElseThrow();
  }

  private String describe(String key) {
    return "the `" + key + "` of " + owner;
  }
}
