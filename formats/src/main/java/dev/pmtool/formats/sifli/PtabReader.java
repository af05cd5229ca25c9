package dev.pmtool.formats.sifli;

import dev.pmtool.formats.json.JsonNode;
import dev.pmtool.formats.json.JsonReader;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the list of memories, and goes on after a mistake in one memory or region. */
final class PtabReader {
  private static final int MAX_MEMORIES = 1000;
  private static final int MAX_REGIONS = 10_000;

  private final int version;
  private final Log log;
  private int regions;

  private PtabReader(int version, Log log) {
    this.version = version;
    this.log = log;
  }

  static Ptab read(SourceFile file, Log log) {
    // The SDK takes the last of two equal keys, so tables in use may have them.
    JsonNode root = JsonReader.read(file, Severity.WARNING, log);
    if (root.kind() != JsonNode.Kind.LIST) {
      throw root.mustBe("a list of memories");
    }
    List<JsonNode> items = root.items();
    boolean versioned =
        !items.isEmpty()
            && items.get(0).kind() == JsonNode.Kind.OBJECT
            && items.get(0).optional("version").isPresent();
    if (items.size() - (versioned ? 1 : 0) > MAX_MEMORIES) {
      throw new Refusal(
          Code.LIMIT, root.at(), "the table is past the limit of " + MAX_MEMORIES + " memories");
    }
    PtabReader reader = new PtabReader(versioned ? version(items.get(0)) : 1, log);
    List<Ptab.Memory> memories = new ArrayList<>();
    for (JsonNode item : items.subList(versioned ? 1 : 0, items.size())) {
      reader.memory(item).ifPresent(memories::add);
    }
    log.stopOnErrors();
    return new Ptab(reader.version, memories, Position.of(file.path()));
  }

  private static int version(JsonNode header) {
    JsonNode version = header.required("version");
    if (header.optional("regions").isPresent()) {
      throw new Refusal(
          Code.BAD_VALUE, version.at(), "`version` needs an element of its own, not a memory's");
    }
    if (version.kind() != JsonNode.Kind.STRING || !List.of("1", "2").contains(version.text())) {
      throw version.mustBe("\"1\" or \"2\"");
    }
    return Integer.parseInt(version.text());
  }

  private Optional<Ptab.Memory> memory(JsonNode node) {
    if (node.kind() != JsonNode.Kind.OBJECT) {
      log.report(node.mustBe("a memory, with `mem`, `base` and `regions`"));
      return Optional.empty();
    }
    String name = new Mistakes(log, "a memory").or("", () -> node.required("mem").text());
    Mistakes mistakes = new Mistakes(log, name.isEmpty() ? "a memory" : "memory `" + name + "`");
    long base = mistakes.or(0L, () -> AreaReader.number(node.required("base")));
    List<Area> areas = new ArrayList<>();
    for (JsonNode region :
        mistakes.or(List.<JsonNode>of(), () -> node.required("regions").items())) {
      if (++regions > MAX_REGIONS) {
        throw new Refusal(
            Code.LIMIT, region.at(), "the table is past the limit of " + MAX_REGIONS + " regions");
      }
      new AreaReader(version, mistakes).read(region, base).ifPresent(areas::add);
    }
    return Optional.of(new Ptab.Memory(name, base, areas, node.at()));
  }
}
