package dev.pmtool.formats.dts.binding;

import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a binding says of one property. Its values are of the declared type.
 *
 * @param specifierSpace for a {@code phandle-array}, the x of its controllers' {@code #x-cells}
 * @param choices the {@code enum}, which on an array holds for each item; empty if any value will
 *     do
 * @param constant the one value allowed, if there is a {@code const}
 */
public record Declaration(
    String name,
    PropertyType type,
    String specifierSpace,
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
    if (constant != null && !Constants.same(constant, value)) {
      return "must be " + Constants.spell(constant) + ", but is " + Constants.spell(value);
    }
    for (Value item : value instanceof Value.Items list ? list.items() : List.of(value)) {
      if (!choices.isEmpty() && indexOf(item) < 0) {
        String allowed = Constants.spell(new Value.Items(choices));
        return (value instanceof Value.Items
                ? "may hold only " + allowed + ", but holds "
                : "must be one of " + allowed + ", but is ")
            + Constants.spell(item);
      }
    }
    return null;
  }
}
