package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A scanned file: its segments, with the branches of each conditional linked. */
final class Outline {
  private final Path path;
  private final SplicedText source;
  private final Segment[] segments;
  private final List<Diagnostic> warnings;
  private final int[] branchEnds;

  /** Refuses segments whose conditionals do not nest. */
  Outline(Path path, SplicedText source, List<Segment> segments, List<Diagnostic> warnings) {
    this.path = path;
    this.source = source;
    this.segments = segments.toArray(new Segment[0]);
    this.warnings = List.copyOf(warnings);
    this.branchEnds = new int[segments.size()];
    linkBranches();
  }

  Path path() {
    return path;
  }

  SplicedText source() {
    return source;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  int size() {
    return segments.length;
  }

  Segment segment(int index) {
    return segments[index];
  }

  /** Returns a segment that is known to be a directive. */
  Segment.Control control(int index) {
    return (Segment.Control) segments[index];
  }

  /** Returns the index of the #elif, #else or #endif that ends the branch begun at an index. */
  int endOfBranch(int index) {
    return branchEnds[index];
  }

  private void linkBranches() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < segments.length; i++) {
      if (!(segments[i] instanceof Segment.Control line)) {
        continue;
      }
      Directive directive = line.directive();
      if (directive.endsBranch()) {
        if (open.isEmpty()) {
          throw unmatched(line, " has no `#if` before it", Directive.IF);
        }
        Segment.Control branch = control(open.getFirst());
        if (branch.directive() == Directive.ELSE && directive != Directive.ENDIF) {
          throw new Refusal(
              Diagnostic.error(Code.SYNTAX, line.at(), directive.quoted() + " comes after `#else`")
                  .note(branch.at(), "the `#else` is here"));
        }
        branchEnds[open.pop()] = i;
      }
      if (directive.opensConditional() || directive.startsAlternative()) {
        open.push(i);
      }
    }
    if (!open.isEmpty()) {
      throw unmatched(control(open.pop()), " has no `#endif`", Directive.ENDIF);
    }
  }

  private Refusal unmatched(Segment.Control line, String problem, Directive missing) {
    Diagnostic error =
        Diagnostic.error(Code.SYNTAX, line.at(), line.directive().quoted() + problem);
    for (Segment segment : segments) {
      if (segment instanceof Segment.Comment comment && comment.resembles() == missing) {
        return new Refusal(
            error.note(
                source.positionOf(comment.start()),
                "this line reads as prose, so it is a comment, not " + missing.quoted()));
      }
    }
    return new Refusal(error);
  }
}
