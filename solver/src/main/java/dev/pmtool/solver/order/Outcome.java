package dev.pmtool.solver.order;

import java.util.ArrayList;
import java.util.List;

/** What a search found. */
public sealed interface Outcome {
  /**
   * An order that meets the rules.
   *
   * @param slots from the lowest; their addresses and sizes mean something only if the problem was
   *     sized
   */
  record Found(List<Slot> slots) implements Outcome {
    public Found {
      slots = List.copyOf(slots);
    }

    public List<String> names() {
      List<String> names = new ArrayList<>();
      for (Slot slot : slots) {
        names.add(slot.name());
      }
      return names;
    }
  }

  /** Proof that no order meets the rules. */
  record Impossible() implements Outcome {}

  /** The budget ran out first, so nothing is known. */
  record Undecided() implements Outcome {}
}
