package dev.pmtool.solver.explain;

import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Gathers the reasons of one explanation. */
final class Reasons {
  private final List<Diagnostic.Note> notes = new ArrayList<>();

  void add(Position at, String reason) {
    notes.add(new Diagnostic.Note(at, reason));
  }

  void add(String reason) {
    add(Position.COMMAND_LINE, reason);
  }

  Explanation under(String headline) {
    return new Explanation(headline, notes);
  }
}
