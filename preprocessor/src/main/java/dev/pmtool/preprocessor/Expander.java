package dev.pmtool.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the macros in a stream of tokens.
 *
 * <p>A replacement is pushed on a stack and read before what follows it, which is C's rescanning.
 * While it is there its macro is active, and the macro's name is painted instead of expanded.
 */
final class Expander implements TokenSource {
  /** Tokens to be read ahead of the source. */
  private static final class Frame {
    final String macro;
    final List<Token> tokens;
    int next;

    Frame(String macro, List<Token> tokens) {
      this.macro = macro;
      this.tokens = tokens;
    }
  }

  private static final String NO_MACRO = "";

  private final @Nullable TokenSource source;
  private final MacroTable macros;
  private final Budget budget;
  private final Set<String> active;
  private final int depth;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private Token.Gap gap = Token.Gap.NONE;

  Expander(TokenSource source, MacroTable macros, Budget budget) {
    this(source, macros, budget, new HashSet<>(), 0);
  }

  Expander(List<Token> tokens, MacroTable macros, Budget budget) {
    this(null, macros, budget, new HashSet<>(), 0);
    frames.push(new Frame(NO_MACRO, tokens));
  }

  private Expander(
      @Nullable TokenSource source,
      MacroTable macros,
      Budget budget,
      Set<String> active,
      int depth) {
    this.source = source;
    this.macros = macros;
    this.budget = budget;
    this.active = active;
    this.depth = depth;
  }

  @Override
  public Token next() {
    while (true) {
      Token token = nextUnexpanded();
      if (token.kind() != Token.Kind.NAME || token.painted()) {
        return token;
      }
      Macro macro = macros.find(token.text());
      if (macro == null) {
        return macros.builtIn(token);
      }
      if (source != null && active.isEmpty()) {
        budget.startExpansion();
      }
      MacroBody body = macro.body();
      if (body.functionLike() && !takeOpeningParenthesis()) {
        return token;
      }
      List<List<Token>> arguments =
          body.functionLike() ? Arguments.read(this, token, macro, budget) : List.of();
      List<Token> replacement = new Substitution(token, body, arguments, this, budget).result();
      frames.push(new Frame(token.text(), replacement));
      active.add(token.text());
      gap = token.gap().atLeast(Token.Gap.SEAM);
    }
  }

  /** Returns the next token even if it names a macro. */
  Token nextUnexpanded() {
    Token token = take();
    while (token.kind() == Token.Kind.EMPTY) {
      gap = gap.atLeast(token.gap());
      token = take();
    }
    token = token.withGap(gap.atLeast(token.gap()));
    gap = Token.Gap.NONE;
    boolean recursive = token.kind() == Token.Kind.NAME && active.contains(token.text());
    return recursive ? token.paint() : token;
  }

  /** Returns all the remaining tokens, expanded. */
  List<Token> rest() {
    List<Token> tokens = new ArrayList<>();
    drainTo(tokens);
    return tokens;
  }

  /**
   * Expands an argument of a macro on its own, as C does before it is substituted. The result ends
   * in an empty token, which has the gap that an empty expansion may have left there.
   */
  List<Token> expandArgument(List<Token> argument, Token macro) {
    if (depth == Budget.MAX_NESTING) {
      throw Budget.exceeded(macro.at(), "macro calls are nested", Budget.MAX_NESTING, "levels");
    }
    Expander inner = new Expander(null, macros, budget, active, depth + 1);
    inner.frames.push(new Frame(NO_MACRO, argument));
    List<Token> tokens = new ArrayList<>();
    Token end = inner.drainTo(tokens);
    tokens.add(end.replacedBy(Token.Kind.EMPTY, ""));
    return tokens;
  }

  /** Adds the remaining tokens to a list, and returns the end. */
  private Token drainTo(List<Token> tokens) {
    Token token = next();
    while (token.kind() != Token.Kind.END) {
      tokens.add(token);
      token = next();
    }
    return token;
  }

  private Token take() {
    for (Frame frame = frames.peek(); frame != null; frame = frames.peek()) {
      if (frame.next < frame.tokens.size()) {
        return frame.tokens.get(frame.next++);
      }
      frames.pop();
      if (active.remove(frame.macro)) {
        gap = gap.atLeast(Token.Gap.SEAM);
      }
    }
    return source == null ? Token.END : source.next();
  }

  /** Reads a {@code (}, which may be on a later line, or else leaves everything unread. */
  private boolean takeOpeningParenthesis() {
    Token first = nextUnexpanded();
    boolean newLine = first.kind() == Token.Kind.LINE_START;
    Token candidate = newLine ? nextUnexpanded() : first;
    if (candidate.is("(")) {
      return true;
    }
    frames.push(new Frame(NO_MACRO, newLine ? List.of(first, candidate) : List.of(first)));
    return false;
  }
}
