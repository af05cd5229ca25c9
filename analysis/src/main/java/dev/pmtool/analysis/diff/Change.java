package dev.pmtool.analysis.diff;

import dev.pmtool.model.layout.Partition;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One partition that differs between two layouts.
 *
 * @param before as the old layout has it; null if it was added
 * @param after as the new layout has it; null if it was removed
 * @param others the partitions of the new layout whose claim on the same bytes has the effect
 */
public record Change(
    Kind kind,
    @Nullable Partition before,
    @Nullable Partition after,
    Effect effect,
    List<Partition> others) {
  /** How many of the other partitions a change names. */
  public static final int MOST_OTHERS = 4;

  /** What happened to the partition. Where several apply, the first counts. */
  public enum Kind {
    ADDED,
    REMOVED,
    MOVED,
    RESIZED,
    /** Its ESP-IDF type, subtype or encryption differs, or its SiFli program. */
    RETYPED,
    /** It stays in place, but TF-M no longer opens it to the application. */
    SECURED,
    /** It has gained or lost ESP-IDF's flag {@code readonly}. */
    REFLAGGED,
    RENAMED
  }

  /** Creates a change that involves no other partition. */
  Change(Kind kind, @Nullable Partition before, @Nullable Partition after, Effect effect) {
    this(kind, before, after, effect, List.of());
  }

  public Change {
    others = List.copyOf(others);
  }

  /** Returns the partition as shipped, or the new one if it was added. */
  public Partition subject() {
    return before != null ? before : Objects.requireNonNull(after);
  }

  Change with(Effect other) {
    return new Change(kind, before, after, other, others);
  }

  public boolean isBreaking() {
    return effect.verdict() == Effect.Verdict.BREAKING;
  }
}
