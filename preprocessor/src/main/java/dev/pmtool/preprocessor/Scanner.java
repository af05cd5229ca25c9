package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Divides a file into segments. It looks at no macro, so the result holds for every include. */
final class Scanner {
  private final SplicedText source;
  private final boolean hasProse;
  private final Lexer lexer;
  private final StrayComments strayComments;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Indexes of lines such as {@code # if needed}, which only a missing #endif shows as prose. */
  private final List<Integer> doubtful = new ArrayList<>();

  private int unclosed;
  private int spellingChecks;
  private boolean inText;

  private Scanner(SplicedText source, boolean hasProse) {
    this.source = source;
    this.hasProse = hasProse;
    this.lexer = new Lexer(source, 0, source.length());
    this.strayComments = new StrayComments(source);
  }

  /**
   * Scans a file.
   *
   * @param hasProse whether it may hold YAML comments that start with a directive's word
   */
  static Outline scan(Path path, SplicedText source, boolean hasProse) {
    Scanner scanner = new Scanner(source, hasProse);
    while (scanner.lexer.skipEmptyLines()) {
      scanner.scanLine();
    }
    scanner.settleDoubts();
    return new Outline(path, source, scanner.segments, scanner.warnings);
  }

  private void scanLine() {
    int start = lexer.offset();
    if (segments.size() > Budget.MAX_DIRECTIVES) {
      throw Budget.exceeded(
          source.positionOf(start),
          "the file is",
          Budget.MAX_DIRECTIVES,
          "directives and comments");
    }
    if (lexer.peek() != '#') {
      addText(start);
      return;
    }
    lexer.moveTo(start + 1);
    boolean spaced = Lexer.isBlank(lexer.peek());
    boolean banner = lexer.peek() == '#';
    Token word = lexer.nextInLine();
    if (word.kind() == Token.Kind.END) {
      inText = false;
      return;
    }
    // `#line-cells` is a devicetree property.
    boolean hyphenated = lexer.peek() == '-' && !word.is("if");
    Directive directive = hyphenated ? null : Directive.named(word.text());
    if (directive != null) {
      addDirectiveOrProse(directive, start, spaced && hasProse);
    } else if (spaced || banner) {
      addComment(start, null);
    } else {
      warnIfMisspelt(word);
      addText(start);
    }
  }

  private void addDirectiveOrProse(Directive directive, int start, boolean mayBeProse) {
    int operands = lexer.offset();
    if (mayBeProse) {
      Prose rest = new Prose(source.text().substring(operands, source.endOfLine(operands)));
      if (rest.follows(directive, unclosed > 0 && endsBranch(operands))) {
        addComment(start, directive);
        return;
      }
      if (directive.opensConditional() && rest.startsWithWord()) {
        doubtful.add(segments.size());
      }
    }
    Token name = directive == Directive.DEFINE ? lexer.nextInLine() : Token.END;
    skipLine(operands);
    if (Macro.isValidName(name)) {
      segments.add(new Segment.Definition(new Macro(name, lexer.offset())));
    } else {
      segments.add(new Segment.Control(directive, source, start, operands, lexer.offset()));
    }
    if (directive.opensConditional()) {
      unclosed++;
    } else if (directive == Directive.ENDIF) {
      unclosed--;
    }
  }

  /** Tells whether the line that holds an offset is the last of a conditional's branch. */
  private boolean endsBranch(int offset) {
    Lexer ahead = new Lexer(source, source.endOfLine(offset), source.length());
    if (!ahead.skipEmptyLines() || !ahead.nextInLine().is("#")) {
      return false;
    }
    Directive next = Directive.named(ahead.nextInLine().text());
    return next != null && next.endsBranch();
  }

  private void addComment(int start, @Nullable Directive resembles) {
    lexer.moveTo(source.endOfLine(lexer.offset()));
    segments.add(new Segment.Comment(start, lexer.offset(), resembles));
    warn(hasProse ? strayComments.inCommentLine(start, lexer.offset()) : Optional.empty());
  }

  private void addText(int start) {
    skipLine(start);
    int last = segments.size() - 1;
    if (last >= 0 && segments.get(last) instanceof Segment.Text earlier && inText) {
      segments.set(last, new Segment.Text(earlier.start(), lexer.offset()));
    } else {
      segments.add(new Segment.Text(start, lexer.offset()));
    }
    inText = true;
  }

  /** Moves to the end of the line that goes on from an offset. */
  private void skipLine(int from) {
    lexer.skipLine();
    warn(hasProse ? strayComments.inLine(from, lexer.offset()) : Optional.empty());
  }

  private void warn(Optional<Diagnostic> warning) {
    if (warning.isPresent()) {
      warnings.add(warning.get());
    }
  }

  /** An {@code #elseif} that passed for a comment would change the layout in silence. */
  private void warnIfMisspelt(Token word) {
    char next = lexer.peek();
    boolean alone = word.kind() == Token.Kind.NAME && (next == '\n' || Lexer.isBlank(next));
    if (!alone || ++spellingChecks > Budget.MAX_MESSAGES) {
      return;
    }
    Optional<String> meant = Spelling.closest(word.text(), Directive.words());
    if (meant.isPresent()) {
      String message = "`#" + word.text() + "` is no directive, so this line is plain text";
      warnings.add(
          Diagnostic.warning(Code.IGNORED, word.at(), message)
              .hint("did you mean `#" + meant.get() + "`? For a comment, put a space after `#`"));
    }
  }

  private void settleDoubts() {
    if (unclosed != doubtful.size()) {
      return;
    }
    for (int index : doubtful) {
      Segment.Control line = (Segment.Control) segments.get(index);
      int end = source.endOfLine(line.operands());
      segments.set(index, new Segment.Comment(line.start(), end, line.directive()));
    }
  }
}
