package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.Parser;

/**
 * Builds the tree from the parser's events. The limits hold for the tree with its aliases expanded,
 * so that whoever walks it needs none of their own.
 */
final class Composer {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_VALUES = 250_000;
  private static final int MAX_CHARACTERS = 16 << 20;
  private static final String TAG_PREFIX = "tag:yaml.org,2002:";
  private static final List<String> TAGS = List.of("str", "int", "bool", "null", "seq", "map");

  /** A node that aliases may repeat, and what each repeat adds to the tree. */
  private record Anchored(Node node, long values, long characters, int height) {}

  private final Parser parser;
  private final Locator locator;
  private final Log log;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private long characters;
  private int deepest;

  Composer(Parser parser, Locator locator, Log log) {
    this.parser = parser;
    this.locator = locator;
    this.log = log;
  }

  Node document() {
    parser.next();
    if (!skip(Event.ID.DocumentStart)) {
      return new Scalar("", true, locator.at(1, 1));
    }
    Node root = node(0);
    parser.next();
    while (skip(Event.ID.DocumentStart)) {
      Node more = node(0);
      if (!more.isNull()) {
        throw new Refusal(
            Diagnostic.error(Code.SYNTAX, more.at(), "a second YAML document starts here")
                .hint("remove the `---` line above it"));
      }
      parser.next();
    }
    return root;
  }

  private boolean skip(Event.ID kind) {
    boolean found = parser.checkEvent(kind);
    if (found) {
      parser.next();
    }
    return found;
  }

  private Node node(int depth) {
    NodeEvent event = (NodeEvent) parser.next();
    Position at = locator.at(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      return repeat(alias.getAlias().getValue(), depth, at);
    }
    long valuesBefore = values;
    long charactersBefore = characters;
    int deepestBefore = deepest;
    deepest = depth;
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, depth, at)
            : collection((CollectionStartEvent) event, depth, at);
    if (event.getAnchor().isPresent()) {
      anchors.put(
          event.getAnchor().get().getValue(),
          new Anchored(
              node, values - valuesBefore, characters - charactersBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node repeat(String anchor, int depth, Position at) {
    Anchored target = anchors.get(anchor);
    if (target == null) {
      String message = "the alias `*" + anchor + "` follows no complete `&" + anchor + "` value";
      throw new Refusal(
          Diagnostic.error(Code.UNDEFINED, at, message).suggesting(anchor, anchors.keySet()));
    }
    grow(target.values(), target.characters(), depth + target.height(), at);
    return target.node();
  }

  private Scalar scalar(ScalarEvent event, int depth, Position at) {
    String text = event.getValue();
    grow(1, text.length(), depth, at);
    if (text.indexOf(Yaml.UNREADABLE) >= 0) {
      throw new Refusal(
          Diagnostic.error(
                  Code.ENCODING, at, "this value holds a control character or is not UTF-8")
              .hint("type it again, and save the file as UTF-8"));
    }
    if (event.isPlain() && text.indexOf(SyntaxErrors.NO_BREAK_SPACE) >= 0) {
      throw new Refusal(SyntaxErrors.noBreakSpace(at));
    }
    String tag = tag(event.getTag(), at);
    return new Scalar(text, tag.isEmpty() ? event.isPlain() : !tag.equals("str"), at);
  }

  private Node collection(CollectionStartEvent event, int depth, Position at) {
    grow(1, 0, depth, at);
    tag(event.getTag(), at);
    if (event.getEventId() == Event.ID.MappingStart) {
      return mapping(depth, at);
    }
    List<Node> items = new ArrayList<>();
    while (!skip(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    return new Sequence(items, at);
  }

  private Mapping mapping(int depth, Position at) {
    Map<String, Mapping.Entry> merged = new LinkedHashMap<>();
    Map<String, Mapping.Entry> own = new LinkedHashMap<>();
    while (!skip(Event.ID.MappingEnd)) {
      Node keyNode = node(depth + 1);
      if (!(keyNode instanceof Scalar key)) {
        throw keyNode.mismatch("a key", "a name");
      }
      Node value = node(depth + 1);
      if (key.plain() && key.text().equals("<<")) {
        merge(value, merged);
        continue;
      }
      Mapping.Entry earlier = own.put(key.text(), new Mapping.Entry(key.text(), key.at(), value));
      if (earlier != null) {
        String message = "the key " + key.describe() + " is repeated, and only the last counts";
        log.report(
            Diagnostic.warning(Code.DUPLICATE, key.at(), message)
                .note(earlier.at(), "this one is ignored"));
      }
    }
    merged.putAll(own);
    return new Mapping(merged, at);
  }

  /** Of several maps after {@code <<}, the earlier wins. */
  private static void merge(Node value, Map<String, Mapping.Entry> into) {
    List<Node> sources = value.asList();
    for (int i = sources.size() - 1; i >= 0; i--) {
      for (Mapping.Entry entry : sources.get(i).asMapping("what `<<` merges").entries()) {
        into.put(entry.key(), entry);
      }
    }
  }

  /** Returns the short name of a standard tag, or nothing if there is no tag. */
  private static String tag(Optional<String> tag, Position at) {
    if (tag.isEmpty()) {
      return "";
    }
    String name = tag.get().replace(TAG_PREFIX, "");
    if (!TAGS.contains(name)) {
      String written = tag.get().replace(TAG_PREFIX, "!!");
      throw new Refusal(
          Diagnostic.error(Code.SYNTAX, at, "the YAML tag `" + written + "` is not supported")
              .hint("put a value that starts with `!` in quotes"));
    }
    return name;
  }

  private void grow(long moreValues, long moreCharacters, int depth, Position at) {
    values += moreValues;
    characters += moreCharacters;
    deepest = Math.max(deepest, depth);
    if (depth > MAX_DEPTH) {
      throw new Refusal(
          Code.LIMIT, at, "the YAML is nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (values > MAX_VALUES || characters > MAX_CHARACTERS) {
      String limit = values > MAX_VALUES ? MAX_VALUES + " values" : Bytes.human(MAX_CHARACTERS);
      throw new Refusal(
          Code.LIMIT, at, "with its aliases expanded, the YAML is past the limit of " + limit);
    }
  }
}
