package dev.pmtool.model.rule;

import dev.pmtool.model.source.Position;
import java.util.List;

/**
 * One item of a list of partition names.
 *
 * @param options a plain name's only option, or those of a {@code one_of}
 * @param oneOf whether it is an error for none of the options to exist
 */
public record Reference(List<Name> options, boolean oneOf, Position at) {
  public Reference {
    options = List.copyOf(options);
  }

  /** Returns a reference to a plain name. */
  public static Reference to(Name name) {
    return new Reference(List.of(name), false, name.at());
  }
}
