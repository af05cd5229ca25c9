package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One use of a macro: its body with arguments put in, and {@code #} and {@code ##} applied. */
final class Substitution {
  private static final String OPTIONAL = "__VA_OPT__";

  private final Token call;
  private final MacroBody body;
  private final List<List<Token>> arguments;
  private final Expander expander;
  private final Budget budget;
  private final Map<Integer, List<Token>> expanded = new HashMap<>();

  Substitution(
      Token call, MacroBody body, List<List<Token>> arguments, Expander expander, Budget budget) {
    this.call = call;
    this.body = body;
    this.arguments = arguments;
    this.expander = expander;
    this.budget = budget;
  }

  List<Token> result() {
    return substitute(body.tokens());
  }

  private List<Token> substitute(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    boolean paste = false;
    boolean seam = false;
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.get(i);
      int end = endOfOperand(tokens, i);
      if (token.is("##")) {
        paste = true;
      } else {
        boolean replaced = end > i + 1 || body.parameterIndex(token) >= 0;
        boolean raw = paste || MacroBody.tokenAt(tokens, end).is("##");
        List<Token> operand = operand(tokens.subList(i, end), raw);
        Token.Gap gap = i == 0 ? Token.Gap.NONE : token.gap();
        if (paste && isCommaBeforeRest(out, token)) {
          appendRest(out, operand);
        } else {
          append(
              out,
              raw && !paste ? withoutIndent(operand) : operand,
              replaced || seam ? gap.atLeast(Token.Gap.SEAM) : gap,
              paste);
        }
        paste = false;
        seam = replaced;
      }
      i = end;
    }
    return out;
  }

  /** Returns the index after a token, a {@code #parameter} or a {@code __VA_OPT__(...)}. */
  private int endOfOperand(List<Token> tokens, int start) {
    Token next = MacroBody.tokenAt(tokens, start + 1);
    if (tokens.get(start).is("#") && (body.parameterIndex(next) >= 0 || isOptional(next))) {
      return endOfOperand(tokens, start + 1);
    }
    if (!isOptional(tokens.get(start))) {
      return start + 1;
    }
    int depth = 0;
    for (int i = start + 1; next.is("(") && i < tokens.size() && !isOptional(tokens.get(i)); i++) {
      budget.expand(tokens.get(i), call);
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    throw new Refusal(
        Code.SYNTAX,
        tokens.get(start).at(),
        "`__VA_OPT__` needs parentheses after it, with no other `__VA_OPT__` in them");
  }

  private List<Token> operand(List<Token> tokens, boolean raw) {
    Token first = tokens.get(0);
    if (isOptional(first)) {
      List<Token> content = MacroBody.checkPastes(call, tokens.subList(2, tokens.size() - 1));
      return expandedArgument(body.parameters().size() - 1).get(0).kind() == Token.Kind.EMPTY
          ? List.of()
          : substitute(content);
    }
    if (tokens.size() > 1) {
      return List.of(stringify(operand(tokens.subList(1, tokens.size()), true)));
    }
    int index = body.parameterIndex(first);
    if (index < 0) {
      return List.of(first.movedTo(call).withGap(Token.Gap.NONE));
    }
    return raw ? argument(index) : expandedArgument(index);
  }

  private boolean isOptional(Token token) {
    return body.variadic() && token.is(OPTIONAL);
  }

  private List<Token> argument(int index) {
    return index < arguments.size() ? arguments.get(index) : List.of();
  }

  private List<Token> expandedArgument(int index) {
    List<Token> tokens = expanded.get(index);
    if (tokens == null) {
      tokens = expander.expandArgument(withoutIndent(argument(index)), call);
      expanded.put(index, tokens);
    }
    return tokens;
  }

  private static List<Token> withoutIndent(List<Token> tokens) {
    if (tokens.isEmpty() || tokens.get(0).gap() == Token.Gap.NONE) {
      return tokens;
    }
    List<Token> copy = new ArrayList<>(tokens);
    copy.set(0, tokens.get(0).withGap(Token.Gap.NONE));
    return copy;
  }

  private boolean isCommaBeforeRest(List<Token> out, Token parameter) {
    return body.variadic()
        && body.parameterIndex(parameter) == body.parameters().size() - 1
        && out.get(out.size() - 1).is(",");
  }

  /** Applies GNU's {@code , ## __VA_ARGS__}, which drops the comma if the rest is left out. */
  private void appendRest(List<Token> out, List<Token> rest) {
    if (arguments.size() < body.parameters().size()) {
      out.remove(out.size() - 1);
    }
    append(out, rest, Token.Gap.SEAM, false);
  }

  private void append(List<Token> out, List<Token> operand, Token.Gap gap, boolean paste) {
    Token first =
        operand.isEmpty()
            ? call.replacedBy(Token.Kind.EMPTY, "").withGap(Token.Gap.NONE)
            : operand.get(0);
    if (paste) {
      paste(out, first);
    } else {
      add(out, first.withGap(gap.atLeast(first.gap())));
    }
    for (int i = 1; i < operand.size(); i++) {
      Token token = operand.get(i);
      // An empty token that has no gap to carry would only stand in the way of a paste.
      if (token.kind() != Token.Kind.EMPTY || token.gap() == Token.Gap.SPACE) {
        add(out, token);
      }
    }
  }

  /** Joins a token to the last. As in assembly, two that do not form one stay side by side. */
  private void paste(List<Token> out, Token right) {
    if (right.kind() == Token.Kind.EMPTY) {
      return;
    }
    Token left = out.remove(out.size() - 1);
    if (left.kind() == Token.Kind.EMPTY) {
      add(out, right.withGap(left.gap()));
      return;
    }
    String text = left.text() + right.text();
    boolean comment = text.startsWith("//") || text.startsWith("/*");
    SplicedText joined = SplicedText.fragment(text, Position.COMMAND_LINE);
    Token lexed = comment ? Token.END : new Lexer(joined, 0, text.length()).nextInLine();
    if (lexed.is(text)) {
      add(out, left.replacedBy(lexed.kind(), text));
    } else {
      add(out, left);
      add(out, right.withGap(right.gap().atLeast(Token.Gap.SEAM)));
    }
  }

  private Token stringify(List<Token> tokens) {
    StringBuilder text = new StringBuilder("\"");
    boolean space = false;
    for (Token token : tokens) {
      budget.expand(token, call);
      space |= token.gap() == Token.Gap.SPACE;
      if (token.kind() != Token.Kind.EMPTY) {
        boolean quoted = token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.CHARACTER;
        text.append(space && text.length() > 1 ? " " : "")
            .append(quoted ? Literals.escape(token.text()) : token.text());
        space = false;
      }
    }
    return call.replacedBy(Token.Kind.STRING, text.append('"').toString()).withGap(Token.Gap.NONE);
  }

  private void add(List<Token> out, Token token) {
    budget.expand(token, call);
    out.add(token);
  }
}
