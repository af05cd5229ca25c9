package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.IntegerExpression;
import dev.pmtool.preprocessor.Macros;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Reads sizes, addresses and alignments: a YAML integer, quoted or not, or else an {@link
 * IntegerExpression}.
 */
public final class Amounts {
  private Amounts() {}

  /**
   * Returns a number of bytes, which is not negative.
   *
   * @param what names the value for a message, as in "the size of `app`"
   * @param symbols the defined macros, among which to look for what a leftover name meant
   * @throws Refusal if the node is no such number
   */
  public static long read(Node node, String what, Collection<String> symbols) {
    if (!(node instanceof Scalar scalar) || scalar.isNull() || scalar.text().isBlank()) {
      throw node.mismatch(what, "a number");
    }
    OptionalLong number = Integers.parse(scalar.text());
    long value = number.isPresent() ? number.getAsLong() : evaluate(scalar, what, symbols);
    if (value < 0) {
      throw new Refusal(Code.BAD_VALUE, node.at(), what + " is negative: " + value);
    }
    return value;
  }

  /**
   * Returns a macro's value, if it is defined.
   *
   * @throws Refusal if the value is not a number of bytes
   */
  public static Optional<Amount> ofMacro(Macros macros, String name) {
    Optional<Position> at = macros.definedAt(name);
    if (at.isEmpty()) {
      return Optional.empty();
    }
    long value = macros.integer(name).orElse(-1);
    if (value < 0) {
      throw new Refusal(Code.BAD_VALUE, at.get(), "`" + name + "` must be a number, 0 or more");
    }
    return Optional.of(new Amount(value, at.get()));
  }

  private static long evaluate(Scalar scalar, String what, Collection<String> symbols) {
    try {
      return IntegerExpression.evaluate(scalar.text(), scalar.at());
    } catch (IntegerExpression.UndefinedName e) {
      throw new Refusal(undefined(e.name(), what, scalar.at(), symbols));
    } catch (Refusal refusal) {
      throw new Refusal(malformed(refusal.diagnostics().get(0), what, scalar));
    }
  }

  private static Diagnostic malformed(Diagnostic cause, String what, Scalar scalar) {
    String message = what + " is not a valid number: " + cause.message();
    List<String> hints =
        cause.hints().isEmpty() && scalar.text().matches("(?si).*[ )][kmg]i?b?")
            ? List.of("a unit follows a number, and is K, M or G, alone or with B or iB")
            : cause.hints();
    return new Diagnostic(Severity.ERROR, cause.code(), scalar.at(), message, cause.notes(), hints);
  }

  private static Diagnostic undefined(
      String name, String what, Position at, Collection<String> symbols) {
    Diagnostic error =
        Diagnostic.error(Code.UNDEFINED, at, "undefined symbol `" + name + "` in " + what);
    if (symbols.contains(name)) {
      return error.hint("it is defined, but further down, in quotes, or as a macro with arguments");
    }
    return error.suggesting(name, symbols);
  }
}
