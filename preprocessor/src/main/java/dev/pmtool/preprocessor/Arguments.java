package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Reads the arguments of a call of a function-like macro. */
final class Arguments {
  private Arguments() {}

  /**
   * Reads from after the opening parenthesis to the closing one. The result has a list for each
   * parameter, except for variable arguments that are left out altogether.
   */
  static List<List<Token>> read(Expander in, Token call, Macro macro, Budget budget) {
    MacroBody body = macro.body();
    List<List<Token>> arguments = new ArrayList<>();
    List<Token> current = new ArrayList<>();
    arguments.add(current);
    int depth = 0;
    boolean newLine = false;
    for (Token token = in.nextUnexpanded();
        depth > 0 || !token.is(")");
        token = in.nextUnexpanded()) {
      budget.expand(token, call);
      boolean takesRest = body.variadic() && arguments.size() == body.parameters().size();
      if (token.kind() == Token.Kind.END) {
        throw new Refusal(
            Code.SYNTAX, call.at(), "the call of macro " + call.quoted() + " has no closing `)`");
      } else if (isLayout(token)) {
        newLine = true;
      } else if (depth == 0 && token.is(",") && !takesRest) {
        current = new ArrayList<>();
        arguments.add(current);
        newLine = false;
      } else {
        depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        current.add(newLine ? token.withGap(Token.Gap.SPACE) : token);
        newLine = false;
      }
    }
    boolean none = arguments.size() == 1 && current.isEmpty();
    if (none && body.parameters().size() == (body.variadic() ? 1 : 0)) {
      return List.of();
    }
    checkCount(arguments.size(), call, macro);
    return arguments;
  }

  private static boolean isLayout(Token token) {
    return token.kind() == Token.Kind.LINE_START
        || token.kind() == Token.Kind.DIRECTIVES
        || token.kind() == Token.Kind.COMMENT;
  }

  private static void checkCount(int given, Token call, Macro macro) {
    boolean variadic = macro.body().variadic();
    int wanted = macro.body().parameters().size() - (variadic ? 1 : 0);
    if (variadic ? given < wanted : given != wanted) {
      String message =
          "macro %s takes %s%s, but is given %s"
              .formatted(
                  call.quoted(),
                  variadic ? "at least " : "",
                  Words.count(wanted, "argument"),
                  given);
      throw new Refusal(
          Diagnostic.error(Code.SYNTAX, call.at(), message)
              .note(macro.definedAt(), "it is defined here"));
    }
  }
}
