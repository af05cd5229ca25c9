package dev.pmtool.model.layout;

/** The addresses from {@code start} up to, but not including, {@code end}. */
public record Range(long start, long end) {}
