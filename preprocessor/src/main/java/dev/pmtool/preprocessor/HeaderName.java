package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;

/**
 * What an #include or {@code __has_include} asks for.
 *
 * @param angled written as {@code <name>}, so not looked for beside the file that asks
 */
record HeaderName(String name, boolean angled, Token at) {
  /** Reads a name that is written out, or that macros expand to. */
  static HeaderName read(Expander in, Token directive) {
    Token first = in.next();
    if (first.kind() == Token.Kind.STRING && first.text().length() > 2) {
      return new HeaderName(first.text().substring(1, first.text().length() - 1), false, first);
    }
    if (first.is("<")) {
      // Between brackets that the user wrote, a folder named like a macro is still a folder.
      boolean written = first.source().text().startsWith("<", first.offset());
      StringBuilder name = new StringBuilder();
      Token token = written ? in.nextUnexpanded() : in.next();
      while (token.kind() != Token.Kind.END && !token.is(">")) {
        name.append(token.gap() == Token.Gap.SPACE ? " " : "").append(token.text());
        token = written ? in.nextUnexpanded() : in.next();
      }
      if (token.is(">") && !name.isEmpty()) {
        return new HeaderName(name.toString(), true, first);
      }
    }
    throw new Refusal(
        Code.SYNTAX, directive.at(), "expected a header's name, as \"file.h\" or <file.h>");
  }
}
