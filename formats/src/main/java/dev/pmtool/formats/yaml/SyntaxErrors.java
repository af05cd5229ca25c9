package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Rewords the library's syntax errors, which speak of tokens, in terms of what the user typed. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static Diagnostic explain(MarkedYamlEngineException e, String text, Locator locator) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    Position found = locator.at(e.getProblemMark());
    Position begun = e.getContextMark().isPresent() ? locator.at(e.getContextMark()) : found;
    int line = e.getProblemMark().map(Mark::getLine).orElse(0);
    String written = text.lines().skip(line).findFirst().orElse("");
    if (problem.contains("TAB") || written.matches(" *\t.*")) {
      int column = written.indexOf('\t') + 1;
      return error(locator.at(line + 1, column), "a tab cannot indent a line")
          .hint("replace the tab with spaces");
    }
    if (context.contains("flow sequence") || context.contains("flow mapping")) {
      String pair = context.contains("sequence") ? "[]" : "{}";
      return error(begun, "this `" + pair.charAt(0) + "` is not closed")
          .note(found, "expected `,` or `" + pair.charAt(1) + "` by here");
    }
    if (context.contains("quoted scalar") && problem.contains("found unexpected")) {
      return error(begun, "this quote is not closed");
    }
    if (context.contains("simple key")) {
      return error(begun, "expected `key: value`").hint("a key ends with a colon and a space");
    }
    if (problem.contains("mapping values are not allowed")) {
      return error(found, "a key cannot start here")
          .hint("check this line's indentation, and that the key above ends with `: `");
    }
    if (context.contains("block mapping") || context.contains("block collection")) {
      return error(found, "this does not line up with the entries before it")
          .note(begun, "they start here")
          .hint("indent all the entries of a map or list equally");
    }
    if (problem.contains("<document start>")) {
      return error(found, "this is indented less than the file's first entry, or follows its end");
    }
    return error(found, problem.replaceAll("\\s*\\(Do not use.*", "").replace('\n', ' '));
  }

  private static Diagnostic error(Position at, String cause) {
    return Diagnostic.error(Code.SYNTAX, at, "invalid YAML: " + cause);
  }
}
