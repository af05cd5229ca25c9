package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out a file's directives, and yields the tokens of the text that they leave in. */
final class Interpreter implements TokenSource {
  /** A file that is being read. */
  private static final class Visit {
    final Headers.Found file;
    final Outline outline;
    int next;

    Visit(Headers.Found file) {
      this.file = file;
      this.outline = file.outline();
    }
  }

  private final MacroTable macros;
  private final Headers headers;
  private final Budget budget;
  private final Messages messages;
  private final Conditions conditions;
  private final Deque<Visit> visits = new ArrayDeque<>();
  private final Deque<Token> ready = new ArrayDeque<>();
  private final Set<Path> includedOnce = new HashSet<>();
  private final Set<Outline> entered = new HashSet<>();
  private @Nullable Lexer text;

  Interpreter(Outline main, MacroTable macros, Headers headers, Budget budget, Messages messages) {
    this.macros = macros;
    this.headers = headers;
    this.budget = budget;
    this.messages = messages;
    this.conditions = new Conditions(macros, headers, budget, messages);
    enter(new Headers.Found(main, 0));
  }

  @Override
  public Token next() {
    while (ready.isEmpty()) {
      if (text != null) {
        return nextOfText(text);
      }
      Visit visit = visits.peek();
      if (visit == null) {
        return Token.END;
      }
      if (visit.next == visit.outline.size()) {
        visits.pop();
      } else {
        perform(visit.outline.segment(visit.next++), visit);
      }
    }
    return ready.remove();
  }

  private Token nextOfText(Lexer lexer) {
    int start = lexer.offset();
    Token token = lexer.next();
    if (token.kind() == Token.Kind.END) {
      text = null;
      token = lexer.mark(Token.Kind.DIRECTIVES);
    }
    budget.read(lexer.offset() - start, token);
    return token;
  }

  private void enter(Headers.Found file) {
    visits.push(new Visit(file));
    if (entered.add(file.outline())) {
      for (Diagnostic warning : file.outline().warnings()) {
        messages.report(warning);
      }
    }
  }

  private void perform(Segment segment, Visit visit) {
    SplicedText source = visit.outline.source();
    if (segment instanceof Segment.Definition definition) {
      macros.define(definition.macro(), budget);
    } else if (segment instanceof Segment.Text lines) {
      text = new Lexer(source, lines.start(), lines.end());
    } else if (segment instanceof Segment.Comment comment) {
      String line = source.text().substring(comment.start(), comment.end());
      ready.add(new Token(Token.Kind.LINE_START, "", source, comment.start()));
      ready.add(new Token(Token.Kind.COMMENT, line, source, comment.start()));
      budget.read(line.length(), ready.getLast());
    } else if (segment instanceof Segment.Control line) {
      execute(line, visit);
    }
  }

  private void execute(Segment.Control line, Visit visit) {
    charge(line);
    switch (line.directive()) {
      case IF, IFDEF, IFNDEF -> chooseBranch(visit);
      case ELIF, ELIFDEF, ELIFNDEF, ELSE -> skipToEndif(visit, visit.next - 1);
      case ENDIF -> {}
      // A #define comes here only if its name is bad.
      case DEFINE, UNDEF -> {
        macros.undefine(Conditions.macroName(line));
        warnOfExtraText(line);
      }
      case INCLUDE, INCLUDE_NEXT -> include(line, visit);
      case ERROR -> messages.report(Diagnostic.error(Code.DIRECTIVE, line.at(), message(line)));
      case WARNING -> messages.report(Diagnostic.warning(Code.DIRECTIVE, line.at(), message(line)));
      case LINE -> renumber(line);
      case PRAGMA -> {
        if (line.lexer().nextInLine().is("once")) {
          includedOnce.add(visit.outline.path().normalize());
        }
      }
    }
  }

  private void charge(Segment.Control line) {
    budget.readText(line.end() - line.start(), line.hash());
  }

  /** Moves into the first branch whose condition holds, or past the #endif. */
  private void chooseBranch(Visit visit) {
    int index = visit.next - 1;
    try {
      while (!holds(visit.outline.control(index), visit)) {
        index = visit.outline.endOfBranch(index);
        charge(visit.outline.control(index));
      }
      visit.next = index + 1;
    } catch (Refusal refusal) {
      Diagnostic error = refusal.diagnostics().get(0);
      if (error.code() == Code.LIMIT) {
        throw refusal;
      }
      messages.report(error);
      skipToEndif(visit, index);
    }
  }

  private boolean holds(Segment.Control line, Visit visit) {
    boolean holds = conditions.holds(line, visit.file);
    warnOfExtraText(line);
    return holds;
  }

  private void skipToEndif(Visit visit, int branch) {
    int index = branch;
    while (visit.outline.control(index).directive() != Directive.ENDIF) {
      warnOfExtraText(visit.outline.control(index));
      index = visit.outline.endOfBranch(index);
      charge(visit.outline.control(index));
    }
    visit.next = index + 1;
  }

  /** Warns of lines such as {@code #ifdef A && B} and {@code #else if A}, which mislead. */
  private void warnOfExtraText(Segment.Control line) {
    Directive directive = line.directive();
    if (directive == Directive.IF || directive == Directive.ELIF || directive == Directive.ENDIF) {
      return;
    }
    Lexer lexer = line.lexer();
    Token first = lexer.nextInLine();
    warnOfExtra(directive == Directive.ELSE ? first : lexer.nextInLine(), line);
  }

  private void warnOfExtra(Token extra, Segment.Control line) {
    if (extra.kind() != Token.Kind.END && !extra.is("#")) {
      messages.report(
          Diagnostic.warning(
              Code.IGNORED,
              extra.at(),
              line.directive().quoted() + " ignores the rest of its line, from " + extra.quoted()));
    }
  }

  private void include(Segment.Control line, Visit visit) {
    if (visits.size() > Budget.MAX_INCLUDE_DEPTH) {
      throw Budget.exceeded(line.at(), "includes are nested", Budget.MAX_INCLUDE_DEPTH, "levels");
    }
    Expander operands = new Expander(line.lexer().restOfLine(), macros, budget);
    HeaderName name = HeaderName.read(operands, line.hash());
    warnOfExtra(operands.nextUnexpanded(), line);
    Headers.Found file = headers.open(name, visit.file, line.directive() == Directive.INCLUDE_NEXT);
    if (!includedOnce.contains(file.outline().path().normalize())) {
      enter(file);
    }
  }

  private void renumber(Segment.Control line) {
    Expander operands = new Expander(line.lexer().restOfLine(), macros, budget);
    String number = operands.next().text();
    Token name = operands.next();
    boolean named = name.kind() == Token.Kind.STRING;
    if (!number.matches("[0-9]{1,9}") || !(named || name.kind() == Token.Kind.END)) {
      throw new Refusal(
          Code.SYNTAX, line.at(), "`#line` needs a line number, and perhaps a quoted file name");
    }
    macros.renumber(
        line.source().positionOf(line.end()),
        Integer.parseInt(number),
        named ? name.text().substring(1, name.text().length() - 1) : null);
  }

  private static String message(Segment.Control line) {
    StringBuilder message =
        new StringBuilder(line.directive() == Directive.ERROR ? "#error" : "#warning");
    for (Token token : line.lexer().restOfLine()) {
      message.append(token.gap() == Token.Gap.SPACE ? " " : "").append(token.text());
    }
    return message.toString();
  }
}
