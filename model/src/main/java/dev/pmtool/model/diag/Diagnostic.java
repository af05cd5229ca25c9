package dev.pmtool.model.diag;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * One error or warning.
 *
 * @param message a headline that stands alone: lower case, no full stop, names in backquotes
 * @param notes further facts, each at the place that it concerns
 * @param hints advice, kept apart from fact
 */
public record Diagnostic(
    Severity severity,
    Code code,
    Position at,
    String message,
    List<Note> notes,
    List<String> hints) {

  /** A supporting fact; one at {@link Position#COMMAND_LINE} is printed without a place. */
  public record Note(Position at, String message) {}

  public Diagnostic {
    notes = List.copyOf(notes);
    hints = List.copyOf(hints);
  }

  public static Diagnostic error(Code code, Position at, String message) {
    return new Diagnostic(Severity.ERROR, code, at, message, List.of(), List.of());
  }

  public static Diagnostic warning(Code code, Position at, String message) {
    return new Diagnostic(Severity.WARNING, code, at, message, List.of(), List.of());
  }

  /** Returns a copy with one more fact, about another place. */
  public Diagnostic note(Position where, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(where, text));
    return new Diagnostic(severity, code, at, message, more, hints);
  }

  /** Returns a copy with one more fact, which has no place of its own. */
  public Diagnostic note(String text) {
    return note(Position.COMMAND_LINE, text);
  }

  /** Returns a copy with one more piece of advice. */
  public Diagnostic hint(String text) {
    List<String> more = new ArrayList<>(hints);
    more.add(text);
    return new Diagnostic(severity, code, at, message, notes, more);
  }

  /** Returns a copy that asks "did you mean", if one of the known names is close to the given. */
  public Diagnostic suggesting(String given, Collection<String> known) {
    return Spelling.closest(given, known)
        .map(name -> hint("did you mean `" + name + "`?"))
        .orElse(this);
  }

  /** Returns a copy whose headline starts with some context, such as whose value is wrong. */
  public Diagnostic prefixed(String context) {
    return new Diagnostic(severity, code, at, context + message, notes, hints);
  }

  /** Returns a copy with another severity. */
  public Diagnostic as(Severity other) {
    return new Diagnostic(other, code, at, message, notes, hints);
  }

  /** Returns the headline as compilers print it. */
  @Override
  public String toString() {
    return at + ": " + Words.of(severity) + ": " + message;
  }
}
