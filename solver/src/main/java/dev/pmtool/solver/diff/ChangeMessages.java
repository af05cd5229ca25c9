package dev.pmtool.solver.diff;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.diff.Change;
import dev.pmtool.model.diff.Comparison;
import dev.pmtool.model.diff.Effect;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.structure.Conventions;
import java.util.List;
import java.util.stream.Collectors;

/** Words the changes that matter as errors and warnings. */
public final class ChangeMessages {
  private ChangeMessages() {}

  /** Returns an error for each breaking change and a warning for each doubtful one. */
  public static List<Diagnostic> of(Comparison comparison) {
    return comparison.changes().stream()
        .filter(change -> change.effect().verdict() != Effect.Verdict.HARMLESS)
        .map(change -> message(change, comparison))
        .toList();
  }

  private static Diagnostic message(Change change, Comparison comparison) {
    Partition old = change.before();
    Partition fresh = change.after();
    Position at = fresh != null ? fresh.at() : change.subject().at();
    Diagnostic message =
        Diagnostic.error(Code.BREAKING_CHANGE, at, headline(change, comparison))
            .note(change.effect().explanation());
    if (old != null && fresh != null) {
      message = message.note(old.at(), "`" + old.name() + "` shipped at " + old.range());
    }
    for (Partition other : change.others()) {
      message = message.note(other.at(), "`" + other.name() + "` lies at " + other.range());
    }
    if (fresh == null && change.others().size() == 1) {
      Partition taker = change.others().get(0);
      if (taker.size() == change.subject().size()) {
        message =
            message.hint(
                "if only its name changed, rename it in the old layout too, or give `pm diff --rename %s=%s`"
                    .formatted(change.subject().name(), taker.name()));
      }
    }
    return change.isBreaking() ? message : message.as(Severity.WARNING);
  }

  private static String headline(Change change, Comparison comparison) {
    Partition old = change.before();
    Partition fresh = change.after();
    String name = "`" + change.subject().name() + "`";
    String others =
        change.others().stream().map(p -> "`" + p.name() + "`").collect(Collectors.joining(", "));
    if (old == null) {
      return name
          + " is new at "
          + change.subject().range()
          + (others.isEmpty() ? "" : ", over " + others);
    }
    if (fresh == null) {
      String gone = name + " at " + old.range() + " is not in the new layout";
      return others.isEmpty() ? gone : gone + ", and its bytes go to " + others;
    }
    if (!fresh.name().equals(old.name())) {
      name += " (now `" + fresh.name() + "`)";
    }
    String resize = "from " + Bytes.amount(old.size()) + " to " + Bytes.amount(fresh.size());
    String growth = fresh.size() > old.size() ? "grew " : "shrank ";
    boolean sameMemory = fresh.region().equals(comparison.regions().get(old.region()));
    return switch (change.kind()) {
      case MOVED ->
          "%s moved from %s to %s%s"
              .formatted(
                  name,
                  place(old, sameMemory),
                  place(fresh, sameMemory),
                  old.size() == fresh.size() ? "" : ", and " + growth + resize);
      case RETYPED ->
          "%s at %s changed from `%s` to `%s`"
              .formatted(
                  name, Bytes.hex(old.address()), Conventions.use(old), Conventions.use(fresh));
      default -> name + " at " + Bytes.hex(old.address()) + " " + growth + resize;
    };
  }

  private static String place(Partition partition, boolean sameMemory) {
    return Bytes.hex(partition.address()) + (sameMemory ? "" : " in `" + partition.region() + "`");
  }
}
