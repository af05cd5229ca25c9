package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** The macros that were defined at the end of a file. */
public final class Macros {
  private final MacroTable table;

  Macros(MacroTable table) {
    this.table = table;
  }

  /** Returns the names, in the order of their definition. */
  public Set<String> names() {
    return table.names();
  }

  /**
   * Returns what a macro expands to, if it is defined and that is a valid {@link
   * IntegerExpression}.
   */
  public OptionalLong integer(String name) {
    Macro macro = table.find(name);
    if (macro == null) {
      return OptionalLong.empty();
    }
    try {
      List<Token> tokens = new Expander(List.of(macro.name()), table, new Budget()).rest();
      return OptionalLong.of(ExpressionParser.size(tokens, macro.name()));
    } catch (Refusal | IntegerExpression.UndefinedName notAnInteger) {
      return OptionalLong.empty();
    }
  }

  /** Returns the line that defined a macro. */
  public Optional<Position> definedAt(String name) {
    Macro macro = table.find(name);
    return macro == null ? Optional.empty() : Optional.of(macro.definedAt());
  }
}
