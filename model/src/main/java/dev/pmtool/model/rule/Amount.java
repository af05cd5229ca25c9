package dev.pmtool.model.rule;

import dev.pmtool.model.source.Position;

/** A size or address that is not negative, and where it was written. */
public record Amount(long bytes, Position at) {}
