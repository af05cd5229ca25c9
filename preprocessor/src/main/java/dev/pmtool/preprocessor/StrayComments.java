package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import java.util.Optional;

/**
 * Finds a C comment that a YAML comment opens by accident, as a file pattern does, and that runs on
 * over later lines. Partitions on those lines would vanish without a word.
 */
final class StrayComments {
  private final SplicedText source;
  private final String text;

  /** The offset of the last {@code *}{@code /} in the file, or -1. */
  private final int lastClose;

  /** The offsets of the next comment marks, kept so that the file is searched only once. */
  private int nextOpen = -1;

  private int nextClose = -1;

  StrayComments(SplicedText source) {
    this.source = source;
    this.text = source.text();
    this.lastClose = text.lastIndexOf("*/");
  }

  /** Checks a line of text, or a directive's operands, with all that its C comments take in. */
  Optional<Diagnostic> inLine(int start, int end) {
    int endOfLine = source.endOfLine(start);
    Lexer lexer = new Lexer(source, start, end);
    boolean inYamlComment = false;
    boolean maybeProperty = false;
    while (endOfLine < end) {
      int gap = lexer.offset();
      lexer.skipBlanks();
      if (lexer.offset() > endOfLine) {
        if (inYamlComment) {
          return Optional.of(
              swallowing(text.indexOf("/*", gap), text.lastIndexOf("*/", lexer.offset())));
        }
        endOfLine = source.endOfLine(lexer.offset());
      }
      Token token = lexer.nextInLine();
      if (token.kind() == Token.Kind.END) {
        break;
      }
      if (token.text().startsWith("#") && (token.offset() > gap || gap == start)) {
        maybeProperty = !inYamlComment && Lexer.isNamePart(lexer.peek());
        inYamlComment = true;
      } else if (token.is(";") && maybeProperty) {
        inYamlComment = false; // It was devicetree, as in `#size-cells = <1>;`.
      }
    }
    return Optional.empty();
  }

  /** Checks a whole-line YAML comment, in which gcc sees a C comment start and pm does not. */
  Optional<Diagnostic> inCommentLine(int start, int end) {
    if (lastClose < end) {
      return Optional.empty();
    }
    nextOpen = next("/*", start, nextOpen);
    if (nextOpen >= end || text.substring(start, nextOpen).contains("\"")) {
      return Optional.empty();
    }
    nextClose = next("*/", nextOpen + 2, nextClose);
    if (nextClose < end || nextClose == text.length()) {
      return Optional.empty();
    }
    Position close = source.positionOf(nextClose);
    return Optional.of(
        Diagnostic.warning(
                Code.ASSUMED,
                source.positionOf(nextOpen),
                "gcc would take `/*` in this YAML comment for a C comment, and drop all up to line "
                    + close.line()
                    + "; pm keeps those lines")
            .note(close, "gcc's comment would end here")
            .hint("to make both agree, put the `/*` in double quotes"));
  }

  private int next(String mark, int from, int known) {
    int found = known >= from ? known : text.indexOf(mark, from);
    return found < 0 ? text.length() : found;
  }

  private Diagnostic swallowing(int open, int close) {
    Position closeAt = source.positionOf(close);
    return Diagnostic.warning(
            Code.IGNORED,
            source.positionOf(open),
            "`/*` in this YAML comment starts a C comment, which swallows all up to line "
                + closeAt.line())
        .note(closeAt, "the C comment ends here")
        .hint("if that is not meant, put the `/*` in double quotes");
  }
}
