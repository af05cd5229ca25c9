package dev.pmtool.formats.yaml;

import java.util.Collection;
import java.util.OptionalLong;

/** Reads sizes, addresses and alignments. */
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
    OptionalLong value =
        node instanceof Scalar scalar ? Integers.parse(scalar.text()) : OptionalLong.empty();
    if (value.isEmpty() || value.getAsLong() < 0) {
      throw node.mismatch(what, "a number");
    }
    return value.getAsLong();
  }
}
