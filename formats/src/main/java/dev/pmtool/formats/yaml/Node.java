package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Map;

/**
 * A YAML value and where it was written. Aliases and merge keys are already expanded.
 *
 * <p>Each {@code as} method throws a {@link Refusal} if the node is something else. Its argument
 * names the value for that message, as in "the size of `app`".
 */
public sealed interface Node permits Scalar, Sequence, Mapping {
  Position at();

  /** Returns the data, for passing through to an output. */
  Value toValue();

  /** Says what this is, for a message: "a list", or a scalar's text in backquotes. */
  String describe();

  /** Tells whether this is {@code null}, {@code ~} or nothing at all. */
  default boolean isNull() {
    return false;
  }

  /** Returns this map; null counts as an empty one. */
  default Mapping asMapping(String what) {
    if (isNull()) {
      return new Mapping(Map.of(), at());
    }
    throw mismatch(what, "a map of `key: value` lines");
  }

  /** Returns a scalar's text as written, even if it looks like a number or a truth value. */
  default String asText(String what) {
    throw mismatch(what, "a name");
  }

  /** Returns a size, address or alignment, in any spelling that {@link Amounts} reads. */
  default long asBytes(String what) {
    return Amounts.read(this, what, List.of());
  }

  /** Returns a list's items; null stands for none, and anything else for a list of one. */
  default List<Node> asList() {
    return isNull() ? List.of() : List.of(this);
  }

  /** Returns the refusal for a node that is not what its place calls for. */
  default Refusal mismatch(String what, String expected) {
    return new Refusal(
        Code.BAD_VALUE, at(), what + " must be " + expected + ", but is " + describe());
  }
}
