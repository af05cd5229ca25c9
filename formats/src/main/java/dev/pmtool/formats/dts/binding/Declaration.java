package dev.pmtool.formats.dts.binding;

import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a binding says of one property. Its values are of the declared type.
 *
 * @param choices the {@code enum}; empty if any value will do
 * @param constant the one value allowed, if there is a {@code const}
 */
public record Declaration(
    String name,
    PropertyType type,
    boolean required,
    @Nullable Value defaultValue,
    List<Value> choices,
    @Nullable Value constant,
    Position at) {

  public Declaration {
    choices = List.copyOf(choices);
  }

  /** Returns the place of a value among the choices, or -1. */
  public int indexOf(Value value) {
    for (int i = 0; i < choices.size(); i++) {
      if (Constants.same(choices.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  /** Says how a value breaks the {@code enum} or {@code const}; null if it does not. */
  public @Nullable String objectionTo(Value value) {
    String expected = null;
    if (constant != null && !Constants.same(constant, value)) {
      expected = Constants.spell(constant);
    } else if (!choices.isEmpty() && indexOf(value) < 0) {
      expected = "one of " + Constants.spell(new Value.Items(choices));
    }
    return expected == null ? null : "must be " + expected + ", but is " + Constants.spell(value);
  }
}
