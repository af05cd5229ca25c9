package dev.pmtool.formats.dts.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One mention of a node in a property's value.
 *
 * @param label the node label that it uses; empty if it gives a path or a number
 * @param target null if there is no such node
 */
public record Reference(DtProperty property, String label, @Nullable DtNode target) {}
