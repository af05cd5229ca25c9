/**
 * The entry point and the list of commands. Each command's package turns its arguments into calls.
 */
@NullMarked
package dev.pmtool.cli;

import org.jspecify.annotations.NullMarked;
