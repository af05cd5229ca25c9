package dev.pmtool.solver.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names that a depth-first walk is in the middle of, to catch one that depends on itself. */
final class Trail {
  private final Set<String> open = new LinkedHashSet<>();

  /** Records that a name is being resolved; returns false if it already is, which is a cycle. */
  boolean enter(String name) {
    return open.add(name);
  }

  void leave(String name) {
    open.remove(name);
  }

  /** Returns the names from one that was entered twice to the innermost. */
  List<String> cycleThrough(String name) {
    List<String> path = List.copyOf(open);
    return path.subList(path.indexOf(name), path.size());
  }
}
