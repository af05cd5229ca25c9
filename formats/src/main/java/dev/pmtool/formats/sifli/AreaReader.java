package dev.pmtool.formats.sifli;

import dev.pmtool.formats.json.JsonNode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Spelling;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one region. After a mistake the result holds stand-ins, and the log an error. */
final class AreaReader {
  /**
   * Holds a partition's name in a table that pm wrote. The SDK ignores keys that it does not know.
   */
  static final String NAME_KEY = "pm_name";

  private static final List<String> COMMON_KEYS = List.of("offset", "max_size", "tags", "custom");
  private static final String MACRO_NAME = "a C name of letters, digits and `_`";

  private final int version;
  private final Mistakes mistakes;

  AreaReader(int version, Mistakes mistakes) {
    this.version = version;
    this.mistakes = mistakes;
  }

  /** Returns the keys that only one version has. */
  static List<String> keysOf(int version) {
    return version == 1 ? List.of("img", "exec", "ftab") : List.of("name", "type", "core");
  }

  Optional<Area> read(JsonNode node, long base) {
    if (node.kind() != JsonNode.Kind.OBJECT) {
      mistakes.report(node.mustBe("an object"));
      return Optional.empty();
    }
    warnOfIgnoredKeys(node.fields());
    long offset = mistakes.or(0L, () -> number(node.required("offset")));
    long size = mistakes.or(0L, () -> number(node.required("max_size")));
    if (offset > Long.MAX_VALUE - base || size > Long.MAX_VALUE - base - offset) {
      mistakes.report(
          Diagnostic.error(
              Code.OUT_OF_BOUNDS, node.at(), "`base` + `offset` + `max_size` is past 2^63"));
      return Optional.empty();
    }
    List<String> tags = mistakes.or(List.of(), () -> tags(node));
    Map<String, Long> custom = mistakes.or(Map.of(), () -> custom(node));
    return mistakes.or(
        Optional.empty(),
        () -> {
          Purpose purpose = version == 1 ? explicit(node) : part(node);
          String name = node.optional(NAME_KEY).map(JsonNode::text).orElse("");
          return Optional.of(new Area(base, offset, size, tags, custom, purpose, name, node.at()));
        });
  }

  /** Reads a string of hex or decimal digits. A leading zero could mean either, or octal. */
  static long number(JsonNode node) {
    String text = node.kind() == JsonNode.Kind.STRING ? node.text().strip() : "";
    boolean hex = text.startsWith("0x") || text.startsWith("0X");
    String digits = hex ? text.substring(2) : text;
    int radix = hex ? 16 : 10;
    if (digits.isEmpty()
        || !digits.chars().allMatch(c -> c < 128 && Character.digit(c, radix) >= 0)) {
      throw node.mustBe("a number in a string, such as \"0x1000\" or \"4096\"");
    }
    try {
      long value = Long.parseLong(digits, radix);
      if (!hex && value != 0 && digits.startsWith("0")) {
        throw node.mustBe("hex with `0x`, or decimal without a leading zero");
      }
      return value;
    } catch (NumberFormatException e) {
      throw node.mustBe("below 2^63");
    }
  }

  /** Unknown keys are allowed, but a near miss or the other version's key is likely a slip. */
  private void warnOfIgnoredKeys(Map<String, JsonNode> fields) {
    List<String> known = new ArrayList<>(COMMON_KEYS);
    known.addAll(keysOf(version));
    for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
      String key = field.getKey();
      if (known.contains(key) || key.equals(NAME_KEY)) {
        continue;
      }
      Diagnostic ignored =
          Diagnostic.warning(Code.IGNORED, field.getValue().at(), "`" + key + "` has no effect");
      if (keysOf(3 - version).contains(key)) {
        mistakes.report(ignored.note("this table is in version " + version + " syntax"));
      } else if (Spelling.closest(key, known)
          .filter(near -> !fields.containsKey(near))
          .isPresent()) {
        mistakes.report(ignored.suggesting(key, known));
      }
    }
  }

  private List<String> tags(JsonNode region) {
    if (version == 2 && region.optional("tags").isEmpty()) {
      return List.of();
    }
    for (JsonNode tag : region.required("tags").items()) {
      if (!tag.text().isEmpty() && !CNames.isIdentifier(tag.text())) {
        throw tag.mustBe(MACRO_NAME);
      }
    }
    return region.required("tags").texts();
  }

  private Map<String, Long> custom(JsonNode region) {
    Map<String, Long> macros = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> macro :
        region.optional("custom").map(JsonNode::fields).orElse(Map.of()).entrySet()) {
      String name = macro.getKey();
      if (!CNames.isIdentifier(name) || name.equals("defined")) {
        mistakes.report(
            Diagnostic.error(
                Code.BAD_VALUE, macro.getValue().at(), "`" + name + "` cannot name a C macro"));
      }
      macros.put(name, mistakes.or(0L, macro.getValue()::integer));
    }
    return macros;
  }

  private Purpose explicit(JsonNode region) {
    Optional<JsonNode> ftab = region.optional("ftab");
    return new Purpose.Explicit(
        mistakes.or(Optional.empty(), () -> region.optional("img").flatMap(AreaReader::image)),
        mistakes.or(Optional.empty(), () -> region.optional("exec").map(JsonNode::text)),
        ftab.map(entry -> entry.required("name").text()),
        ftab.map(entry -> uses(entry.required("address"))).orElse(List.of()));
  }

  private static Optional<ImageName> image(JsonNode node) {
    if (node.text().isEmpty()) {
      return Optional.empty();
    }
    List<String> parts = List.of(node.text().split(":", -1));
    if (parts.size() > 2 || parts.contains("")) {
      throw node.mustBe("`NAME` or `NAME:FILE`");
    }
    return Optional.of(new ImageName(parts.get(0), parts.size() == 2 ? parts.get(1) : ""));
  }

  private Purpose part(JsonNode region) {
    List<String> types =
        mistakes.or(List.of(), () -> region.optional("type").map(this::uses).orElse(List.of()));
    String core = mistakes.or("", () -> region.optional("core").map(JsonNode::text).orElse(""));
    String name = region.optional("name").map(JsonNode::text).orElse("");
    if (name.isEmpty() && !types.isEmpty()) {
      mistakes.report(
          Diagnostic.warning(Code.IGNORED, region.at(), "`type` has no effect without a `name`"));
    }
    int colon = name.indexOf(':');
    if (colon >= 0 && !name.matches("[^:]+:[1-9][0-9]{0,8}")) {
      throw region.required("name").mustBe("`PROJECT` or `PROJECT:n`, with n from 1");
    }
    Purpose.Part part =
        colon < 0
            ? new Purpose.Part(name, 0, types, core)
            : new Purpose.Part(
                name.substring(0, colon), Integer.parseInt(name.substring(colon + 1)), types, core);
    if (part.has(Use.RUNS) && !CNames.isIdentifier("APP_" + part.project())) {
      throw region.required("name").mustBe(MACRO_NAME);
    }
    return part;
  }

  private List<String> uses(JsonNode list) {
    for (JsonNode word : list.items()) {
      if (Use.of(List.of(word.text()), version).isEmpty()) {
        List<String> known = Arrays.stream(Use.values()).map(use -> use.word(version)).toList();
        mistakes.report(
            Diagnostic.warning(Code.IGNORED, word.at(), "`" + word.text() + "` has no effect")
                .note("the words are " + String.join(", ", known))
                .suggesting(word.text(), known));
      }
    }
    return list.texts();
  }
}
