package dev.pmtool.analysis.diff;

import dev.pmtool.analysis.check.LayoutFault;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Turns the changes that matter into errors and warnings. */
public final class ChangeMessages {
  private ChangeMessages() {}

  /** Returns an error for each breaking change and a warning for each doubtful one. */
  public static List<Diagnostic> of(Comparison comparison) {
    List<Diagnostic> messages = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    for (Change change : comparison.changes()) {
      if (change.effect() == Effect.NOT_JUDGED) {
        unjudged.add(change.subject().name());
      } else if (change.effect() != Effect.FAULTY
          && change.effect().verdict() != Effect.Verdict.HARMLESS) {
        messages.add(message(change, comparison));
      }
    }
    for (LayoutFault fault : comparison.faults()) {
      messages.add(fault.diagnostic().note("the shipped layout did not have this fault"));
    }
    if (Pairing.isPartial(comparison.before())) {
      messages.add(partial(comparison.before(), unjudged));
    }
    if (Pairing.isPartial(comparison.after())) {
      messages.add(partial(comparison.after(), List.of()));
    }
    return messages;
  }

  private static Diagnostic partial(Layout layout, List<String> unjudged) {
    Position file =
        layout.partitions().isEmpty()
            ? Position.COMMAND_LINE
            : layout.partitions().get(0).at().wholeFile();
    Diagnostic warning =
        Diagnostic.warning(
                Code.MISSING,
                file,
                "this static file has no `app`, so pm cannot judge the partitions that it leaves out")
            .hint("compare the `partitions.yml` of the build instead");
    return unjudged.isEmpty()
        ? warning
        : warning.note("it does not say what shipped devices have under " + Words.listed(unjudged));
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
    if (change.effect() == Effect.NOT_IN_TABLE || change.effect() == Effect.STAYS_READ_ONLY) {
      message = message.hint("if the new table is installed too, give `--table-rewritten`");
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
                  name,
                  Bytes.hex(old.address()),
                  old.role().entry().use(),
                  fresh.role().entry().use());
      case REFLAGGED ->
          name + (change.effect() == Effect.STAYS_READ_ONLY ? " loses" : " gains") + " `readonly`";
      case SECURED -> name + " at " + old.range() + " lies outside the new non-secure storage";
      case RENAMED -> "`" + old.name() + "` is now named `" + fresh.name() + "`";
      default -> name + " at " + Bytes.hex(old.address()) + " " + growth + resize;
    };
  }

  private static String place(Partition partition, boolean sameMemory) {
    return Bytes.hex(partition.address()) + (sameMemory ? "" : " in `" + partition.region() + "`");
  }
}
