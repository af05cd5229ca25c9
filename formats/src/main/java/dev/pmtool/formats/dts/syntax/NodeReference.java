package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.source.Position;

/**
 * A mention of a node, as {@code &label} or <code>&amp;{/path}</code>.
 *
 * @param target the label, or the path with its leading slash
 */
record NodeReference(String target, Position at) {
  boolean isPath() {
    return target.startsWith("/");
  }
}
