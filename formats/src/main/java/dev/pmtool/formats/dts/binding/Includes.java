package dev.pmtool.formats.dts.binding;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Parses binding files, each once, and merges into each the files that it includes. */
final class Includes {
  static final String CHILD = "child-binding";

  private static final int MAX_DEPTH = 32;
  private static final int MAX_KEYS = 1_000_000;
  private static final int MAX_NESTING = 64;

  private final BindingFiles files;
  private final Map<Path, Node> parsed = new HashMap<>();
  private final Map<Path, Map<String, Setting>> merged = new HashMap<>();
  private final Set<Path> open = new HashSet<>();
  private int keys;

  Includes(BindingFiles files) {
    this.files = files;
  }

  /** Returns a file as it stands. */
  Node parse(Path file) {
    Node node = parsed.get(file);
    if (node == null) {
      // The only warning is for a repeated key, which Zephyr's own bindings have.
      node = Yaml.parse(files.read(file), new Log());
      parsed.put(file, node);
    }
    return node;
  }

  /** Returns a file's keys together with those of all that it includes. */
  Map<String, Setting> resolve(Path file, Position includedAt) {
    Map<String, Setting> settings = merged.get(file);
    if (settings != null) {
      return settings;
    }
    if (open.size() == MAX_DEPTH) {
      throw new Refusal(
          Code.LIMIT, includedAt, "includes nest deeper than the limit of " + MAX_DEPTH);
    }
    if (!open.add(file)) {
      throw new Refusal(Code.CONFLICT, includedAt, "`" + file + "` ends up including itself");
    }
    try {
      settings = binding(parse(file).asMapping("a binding"), 0);
    } finally {
      open.remove(file);
    }
    merged.put(file, settings);
    return settings;
  }

  private Map<String, Setting> binding(Mapping mapping, int depth) {
    Map<String, Setting> own = new LinkedHashMap<>();
    Map<String, Setting> included = Map.of();
    for (Mapping.Entry entry : mapping.entries()) {
      if (entry.key().equals("include")) {
        for (Node item : entry.value().asList()) {
          included = merge(included, include(item), false, depth);
        }
      } else if (entry.key().equals(CHILD) && entry.value() instanceof Mapping child) {
        own.put(CHILD, new Setting(entry.at(), child, binding(child, depth + 1)));
      } else {
        own.put(entry.key(), setting(entry));
      }
    }
    return merge(own, included, true, depth);
  }

  /**
   * Returns the keys that one item of an {@code include} brings: a file name, or a map with a name
   * and filters.
   */
  private Map<String, Setting> include(Node item) {
    Node name = item instanceof Mapping map ? map.get("name").orElse(null) : item;
    if (name == null) {
      throw new Refusal(Code.MISSING, item.at(), "this include has no `name`");
    }
    Map<String, Setting> settings =
        resolve(files.named(name.asText("an include"), name.at()), name.at());
    return item instanceof Mapping filter ? IncludeFilter.apply(filter, settings) : settings;
  }

  private Setting setting(Mapping.Entry entry) {
    count(1, entry.at());
    Map<String, Setting> nested = null;
    if (entry.value() instanceof Mapping mapping) {
      nested = new LinkedHashMap<>();
      for (Mapping.Entry inner : mapping.entries()) {
        nested.put(inner.key(), setting(inner));
      }
    }
    return new Setting(entry.at(), entry.value(), nested);
  }

  /** Adds the second's keys to the first's. The first is either the includer or a sibling. */
  private Map<String, Setting> merge(
      Map<String, Setting> first, Map<String, Setting> second, boolean includer, int depth) {
    Map<String, Setting> all = new LinkedHashMap<>(first);
    int copied = first.size();
    for (Map.Entry<String, Setting> entry : second.entrySet()) {
      Setting mine = first.get(entry.getKey());
      Setting theirs = entry.getValue();
      count(1 + copied, theirs.at());
      copied = 0;
      all.put(
          entry.getKey(),
          mine == null ? theirs : combine(entry.getKey(), mine, theirs, includer, depth));
    }
    return all;
  }

  private Setting combine(String key, Setting mine, Setting theirs, boolean includer, int depth) {
    if (mine.nested() != null && theirs.nested() != null) {
      if (depth > MAX_NESTING) {
        throw new Refusal(
            Code.LIMIT, mine.at(), "maps nest deeper than the limit of " + MAX_NESTING);
      }
      return new Setting(
          mine.at(), mine.value(), merge(mine.nested(), theirs.nested(), includer, depth + 1));
    }
    if (mine.value().isNull() && theirs.nested() != null) {
      return theirs;
    }
    if (!BindingReader.reads(key)
        || Constants.same(mine.value().toValue(), theirs.value().toValue())) {
      return mine;
    }
    if (key.equals("required")) {
      boolean required = mine.truth("`required`");
      if (required || !theirs.truth("`required`") || !includer) {
        return required ? mine : theirs;
      }
    }
    String message =
        "`" + key + "` is " + mine.value().describe() + " here, against an included file";
    throw new Refusal(
        Diagnostic.error(Code.CONFLICT, mine.at(), message)
            .note(theirs.at(), "here it is " + theirs.value().describe()));
  }

  private void count(int more, Position at) {
    keys += more;
    if (keys > MAX_KEYS) {
      throw new Refusal(
          Code.LIMIT, at, "the bindings have more keys than the limit of " + MAX_KEYS);
    }
  }
}
