package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.formats.yaml.Sequence;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Spelling;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the values of a YAML map. A missing or unsuitable one is a {@link Refusal}. */
final class Keys {
  private Keys() {}

  /** Returns the value of a key, unless it is absent or null. */
  static Optional<Node> optional(Mapping map, String key) {
    Optional<Node> value = map.get(key);
    return value.isPresent() && value.get().isNull() ? Optional.empty() : value;
  }

  static Node required(Mapping map, String key) {
    Optional<Node> value = map.get(key);
    if (value.isEmpty()) {
      throw new Refusal(missing(map, key));
    }
    return value.get();
  }

  static Diagnostic missing(Mapping map, String key) {
    Diagnostic missing = Diagnostic.error(Code.MISSING, map.at(), "`" + key + "` is missing");
    return Spelling.closest(key, map.entries().stream().map(Mapping.Entry::key).toList())
        .map(other -> missing.hint("is `" + other + "` meant to be `" + key + "`?"))
        .orElse(missing);
  }

  /** Returns a word, without the spaces that quotes may hold around it. */
  static String word(Node node, String key) {
    return node.asText("`" + key + "`").strip();
  }

  /** Returns the items of what must be written as a list. */
  static List<Node> list(Node node, String key) {
    if (node instanceof Sequence list) {
      return list.items();
    }
    throw node.mismatch("`" + key + "`", "a list");
  }

  /** Returns the constant that a word names, in any case. */
  static <E extends Enum<E>> E oneOf(Node node, String key, List<E> constants) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      if (node instanceof Scalar word && word.text().strip().equalsIgnoreCase(constant.name())) {
        return constant;
      }
      words.add(Words.of(constant));
    }
    throw node.mismatch("`" + key + "`", "one of " + Words.quoted(words));
  }
}
