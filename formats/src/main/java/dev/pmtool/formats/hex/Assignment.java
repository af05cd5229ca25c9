package dev.pmtool.formats.hex;

import java.nio.file.Path;

/**
 * A HEX file that the user gave for a partition.
 *
 * @param explicit it replaces what is built, as a signed image does
 */
public record Assignment(String partition, Path file, boolean explicit) {}
