package dev.pmtool.formats.ncs;

import dev.pmtool.model.layout.Layout;

/**
 * The layout of one core of a chip.
 *
 * @param name such as {@code CPUNET}; empty for the root domain
 */
public record Domain(String name, Layout layout) {
  /** Returns the domain of the application core, or of a chip's only core. */
  public static Domain root(Layout layout) {
    return new Domain("", layout);
  }
}
