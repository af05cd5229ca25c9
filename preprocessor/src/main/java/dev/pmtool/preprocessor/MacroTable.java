package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros in force at one point of a run, and those that the preprocessor works out itself. */
final class MacroTable {
  private static final Set<String> BUILT_IN =
      Set.of(
          "__ASSEMBLER__",
          "__STDC__",
          "__COUNTER__",
          "__FILE__",
          "__LINE__",
          "__has_include",
          "__has_include_next");

  private final Messages messages;
  private final Map<String, Macro> macros = new LinkedHashMap<>();

  /** By file, what #line has added to {@code __LINE__} and made of {@code __FILE__}. */
  private final Map<String, Position> renumbered = new HashMap<>();

  private int counter;

  MacroTable(Messages messages) {
    this.messages = messages;
  }

  @Nullable Macro find(String name) {
    return macros.get(name);
  }

  boolean isDefined(String name) {
    return macros.containsKey(name) || BUILT_IN.contains(name);
  }

  Set<String> names() {
    return Collections.unmodifiableSet(macros.keySet());
  }

  /** Applies the settings of a config or of {@code -D}, which replace earlier ones in silence. */
  void predefine(Outline settings) {
    for (int i = 0; i < settings.size(); i++) {
      if (settings.segment(i) instanceof Segment.Definition definition) {
        macros.put(definition.macro().name().text(), definition.macro());
      } else {
        undefine(settings.control(i).lexer().nextInLine().text());
      }
    }
  }

  void define(Macro macro, Budget budget) {
    Token name = macro.name();
    budget.read(name.text().length(), name);
    Macro earlier = macros.put(name.text(), macro);
    if (earlier == null || earlier == macro) {
      return;
    }
    budget.readText(earlier.length() + macro.length(), name);
    if (!earlier.isSameAs(macro)) {
      String message = "macro " + name.quoted() + " is defined again, with another value";
      Position before = earlier.definedAt();
      messages.report(
          Diagnostic.warning(Code.DUPLICATE, macro.definedAt(), message)
              .note(
                  before,
                  "this replaces the value given " + (before.line() > 0 ? "here" : "by -D")));
    }
  }

  void undefine(String name) {
    macros.remove(name);
  }

  /** Gives the line after a #line directive another number, and perhaps its file another name. */
  void renumber(Position directiveEnd, int number, @Nullable String name) {
    String file = name != null ? name : presumed(directiveEnd).file();
    renumbered.put(directiveEnd.file(), new Position(file, number - directiveEnd.line() - 1, 0));
  }

  /** Returns the value of a built-in macro, and any other name as it is. */
  Token builtIn(Token name) {
    if (!name.text().startsWith("__")) {
      return name;
    }
    return switch (name.text()) {
      case "__ASSEMBLER__", "__STDC__" -> number(name, 1);
      case "__COUNTER__" -> number(name, counter++);
      case "__LINE__" -> number(name, presumed(name.at()).line());
      case "__FILE__" ->
          name.replacedBy(
              Token.Kind.STRING, '"' + Literals.escape(presumed(name.at()).file()) + '"');
      default -> name;
    };
  }

  private Position presumed(Position real) {
    Position shift = renumbered.get(real.file());
    return shift == null ? real : new Position(shift.file(), real.line() + shift.line(), 0);
  }

  private static Token number(Token place, int value) {
    return place.replacedBy(Token.Kind.NUMBER, Integer.toString(value));
  }
}
