package dev.pmtool.report.findings;

import dev.pmtool.analysis.diff.Change;
import dev.pmtool.analysis.diff.Comparison;
import dev.pmtool.analysis.diff.Effect;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.text.Words;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints a comparison for people and for programs. */
public final class DiffOutput {
  private DiffOutput() {}

  /** Returns the comparison of each core, by the core's name; the main core's is empty. */
  public static String text(Map<String, Comparison> cores) {
    StringJoiner text = new StringJoiner("\n");
    cores.forEach(
        (core, comparison) -> {
          String title = core.isEmpty() ? "Main core" : "Core " + Words.printable(core);
          text.add((cores.size() > 1 ? title + ":\n" : "") + text(comparison));
        });
    return text.toString();
  }

  private static String text(Comparison comparison) {
    StringBuilder text = new StringBuilder();
    comparison
        .regions()
        .forEach(
            (old, fresh) -> {
              if (!old.equals(fresh)) {
                text.append(Words.printable("Region " + old + " is taken to be " + fresh + "."))
                    .append('\n');
              }
            });
    if (!text.isEmpty()) {
      text.append('\n');
    }
    Columns table = new Columns("region", "partition", "change", "old", "new", "verdict");
    for (Change change : comparison.changes()) {
      table.add(
          change.subject().region(),
          name(change),
          Words.of(change.kind()),
          range(change.before()),
          range(change.after()) + newRegion(change, comparison),
          verdict(change.effect()));
    }
    return text + table.text() + summary(comparison);
  }

  /** Returns the first core's comparison, with any others under {@code other_cores}. */
  public static Value json(Map<String, Comparison> cores) {

    boolean compatible = cores.values().stream().allMatch(Comparison::isCompatible);
    JsonObject document =
        fields(JsonObject.document(), cores.values().iterator().next(), compatible);
    if (cores.size() > 1) {
      JsonObject others = new JsonObject();
      cores.entrySet().stream()
          .skip(1)
          .forEach(
              core ->
                  others.put(
                      core.getKey(),
                      fields(new JsonObject(), core.getValue(), core.getValue().isCompatible())
                          .build()));
      document.put("other_cores", others.build());
    }
    return document.build();
  }

  private static JsonObject fields(JsonObject object, Comparison comparison, boolean compatible) {
    JsonObject regions = new JsonObject();
    comparison.regions().forEach(regions::put);
    return object
        .put("compatible", compatible)
        .put("unchanged", comparison.unchanged())
        .put("regions", regions.build())
        .put(
            "new_faults",
            comparison.faults().stream()
                .map(fault -> DiagnosticJson.of(fault.diagnostic()))
                .toList())
        .put("changes", comparison.changes().stream().map(DiffOutput::json).toList());
  }

  private static Value json(Change change) {
    return new JsonObject()
        .put("change", Words.of(change.kind()))
        .put("verdict", Words.of(change.effect().verdict()))
        .put("explanation", change.effect().explanation())
        .put("old", json(change.before()))
        .put("new", json(change.after()))
        .put("others", Value.Items.ofText(change.others().stream().map(Partition::name).toList()))
        .build();
  }

  private static Value json(@Nullable Partition partition) {
    return partition == null ? new Value.Nothing() : place(partition).build();
  }

  /** Returns the fields that say which partition a result is about. */
  static JsonObject place(Partition partition) {
    return new JsonObject()
        .put("name", partition.name())
        .put("region", partition.region())
        .put("address", partition.address())
        .put("size", partition.size());
  }

  private static String name(Change change) {
    String name = change.subject().name();
    Partition fresh = change.after();
    return fresh == null || fresh.name().equals(name) ? name : name + " -> " + fresh.name();
  }

  private static String range(@Nullable Partition partition) {
    return partition == null ? "-" : partition.range();
  }

  private static String newRegion(Change change, Comparison comparison) {
    Partition old = change.before();
    Partition fresh = change.after();
    return old == null
            || fresh == null
            || fresh.region().equals(comparison.regions().get(old.region()))
        ? ""
        : " in " + fresh.region();
  }

  private static String verdict(Effect effect) {
    return switch (effect.verdict()) {
      case BREAKING -> "BREAKING";
      case DOUBTFUL -> "see the warning";
      case HARMLESS -> effect.explanation();
    };
  }

  private static String summary(Comparison comparison) {
    long breaking = comparison.changes().stream().filter(Change::isBreaking).count();
    String counts =
        comparison.unchanged() + " unchanged, " + comparison.changes().size() + " changed";
    String faults =
        comparison.faults().isEmpty()
            ? ""
            : ", " + Words.count(comparison.faults().size(), "new fault");
    return !comparison.isCompatible()
        ? "Shipped devices cannot take this layout: "
            + counts
            + ", "
            + breaking
            + " breaking"
            + faults
            + ".\n"
        : "No breaking change: " + counts + ".\n";
  }
}
