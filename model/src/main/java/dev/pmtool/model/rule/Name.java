package dev.pmtool.model.rule;

import dev.pmtool.model.source.Position;

/** A name as written, and where. */
public record Name(String text, Position at) {}
