package dev.pmtool.formats.spi;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that a build made to be flashed.
 *
 * @param partition for a binary, the partition at whose start it lies; null for a file that holds
 *     its own addresses, such as Intel HEX
 */
public record ImageFile(Path file, @Nullable String partition) {}
