package dev.pmtool.preprocessor;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells tokens as gcc does: indentation is kept, and any other run of blanks is one space. */
final class Printer {
  private static final Set<String> BEFORE_EQUALS =
      Set.of("=", "!", ">", "<", "+", "-", "*", "/", "%", "&", "|", "^", ">>", "<<");

  private final StringBuilder out = new StringBuilder();
  private final Origins origins;
  private Token lineStart = Token.END;
  private @Nullable Token previous;

  Printer(SourceFile file) {
    origins = new Origins(Position.of(file.path()));
  }

  void print(Token token) {
    if (token.kind() == Token.Kind.DIRECTIVES) {
      return;
    }
    if (token.kind() == Token.Kind.LINE_START) {
      endLine();
      lineStart = token;
      return;
    }
    if (previous == null) {
      int indent = lineStart.source().indentAt(lineStart.offset());
      origins.add(out.length(), lineStart.source(), lineStart.offset() - indent, true);
      // A `#` that a macro put first is set in, so that it does not look like a directive.
      boolean spaced =
          token.gap() == Token.Gap.SPACE || (token.gap() == Token.Gap.SEAM && token.is("#"));
      out.append(" ".repeat(Math.max(indent, spaced ? 1 : 0)));
    } else if (token.gap() == Token.Gap.SPACE
        || (token.gap() == Token.Gap.SEAM && wouldMerge(previous, token))) {
      out.append(' ');
    }
    boolean verbatim = token.source().text().startsWith(token.text(), token.offset());
    origins.add(out.length(), token.source(), token.offset(), verbatim);
    if (out.length() + token.text().length() > Budget.MAX_OUTPUT_CHARACTERS) {
      throw Budget.exceeded(
          token.at(), "the preprocessed text is", Budget.MAX_OUTPUT_CHARACTERS, "characters");
    }
    out.append(token.text());
    previous = token;
  }

  Preprocessed finish(Macros macros) {
    endLine();
    return new Preprocessed(out.toString(), origins, macros);
  }

  private void endLine() {
    if (previous != null) {
      out.append('\n');
      previous = null;
    }
  }

  /** Tells whether two tokens might be read as one. It errs on the same side as gcc. */
  private static boolean wouldMerge(Token left, Token right) {
    Token.Kind kind = right.kind();
    boolean wordy = kind == Token.Kind.NAME || kind == Token.Kind.CHARACTER;
    char next = kind == Token.Kind.PUNCTUATOR ? right.text().charAt(0) : ' ';
    return switch (left.kind()) {
      case NAME ->
          wordy
              || kind == Token.Kind.STRING
              || (kind == Token.Kind.NUMBER && Lexer.isNameParts(right.text()));
      case NUMBER -> wordy || kind == Token.Kind.NUMBER || ".+-".indexOf(next) >= 0;
      case PUNCTUATOR ->
          (next == '=' && BEFORE_EQUALS.contains(left.text()))
              || (left.is(".") && kind == Token.Kind.NUMBER)
              || continuations(left.text()).indexOf(next) >= 0;
      default -> left.is("\\") && kind == Token.Kind.NAME;
    };
  }

  private static String continuations(String punctuator) {
    return switch (punctuator) {
      case ">", "+", "&", "|" -> punctuator;
      case "<" -> "<%:";
      case "-" -> "->";
      case "/" -> "/*";
      case "%" -> ":%";
      case ":" -> ":>";
      case "->" -> "*";
      case "." -> ".%";
      case "#" -> "#%";
      case "<=" -> ">";
      default -> "";
    };
  }
}
