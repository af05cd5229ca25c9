package dev.pmtool.model.rule;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;

/** One key of a partition's {@code placement}. */
public sealed interface Placement {
  Position at();

  /** The side of an anchor on which a partition lies. */
  enum Side {
    BEFORE,
    AFTER;

    /** Returns the word that rule files use. */
    public String keyword() {
      return Words.of(this);
    }
  }

  /** What an alignment applies to. */
  enum Edge {
    /** {@code align: {start: n}}. */
    START,
    /** {@code align: {end: n}}. */
    END,
    /** {@code align_next: n}: the start of whatever follows. */
    NEXT
  }

  /** {@code before} or {@code after} the first candidate that exists. */
  record Anchor(Side side, References candidates) implements Placement {
    @Override
    public Position at() {
      return candidates.at();
    }
  }

  /** An edge that must be a multiple of a positive number of bytes. */
  record Align(Edge edge, long bytes, Position at) implements Placement {}
}
