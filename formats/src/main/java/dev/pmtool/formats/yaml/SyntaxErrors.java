package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Rewords the library's syntax errors, which speak of tokens, in terms of what the user typed. */
final class SyntaxErrors {
  /** Looks like a space, and comes with text copied from a web page. */
  static final char NO_BREAK_SPACE = '\u00a0';

  private SyntaxErrors() {}

  static Diagnostic noBreakSpace(Position at) {
    return error(at, "there is a no-break space (U+00A0) here").hint("replace it with a space");
  }

  /** Takes the file as written, since the preprocessor turns its tabs into spaces. */
  static Diagnostic explain(MarkedYamlEngineException e, SourceFile file, Locator locator) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    Position found = locator.at(e.getProblemMark());
    Position begun = e.getContextMark().isPresent() ? locator.at(e.getContextMark()) : found;
    int line = found.file().equals(file.path().toString()) ? found.line() : 0;
    // The parser often notices a bad line only on the next one.
    for (int suspect = line; suspect >= line - 1; suspect--) {
      String written = file.line(suspect).orElse("");
      if (written.matches(" *+\t\\s*+[^#].*") && !context.matches(".*(flow|quoted).*")) {
        return error(file.at(suspect, written.indexOf('\t') + 1), "a tab cannot indent a line")
            .hint("replace the tab with spaces");
      }
      if (written.matches("[^#" + NO_BREAK_SPACE + "]*+" + NO_BREAK_SPACE + ".*")) {
        return noBreakSpace(file.at(suspect, written.indexOf(NO_BREAK_SPACE) + 1));
      }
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
      String above = file.line(line - 1).orElse("");
      return above.matches(" *\\w+:\\S.*")
          ? error(file.at(line - 1, above.indexOf(':') + 1), "this colon needs a space after it")
          : error(found, "a key cannot start here")
              .hint("check this line's indentation, and that the key above ends with a colon");
    }
    if (context.contains("block mapping") || context.contains("block collection")) {
      return error(found, "this does not line up with the entries before it")
          .note(begun, "they start here")
          .hint("indent all the entries of a map or list equally");
    }
    if (problem.contains("<document start>")) {
      return error(found, "this is indented less than the file's first entry, or follows its end");
    }
    return error(found, problem.replaceAll("\\.?\\s*\\(Do not use.*", "").replace('\n', ' '));
  }

  private static Diagnostic error(Position at, String cause) {
    return Diagnostic.error(Code.SYNTAX, at, "invalid YAML: " + cause);
  }
}
