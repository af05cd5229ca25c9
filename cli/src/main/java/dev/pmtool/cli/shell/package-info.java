/**
 * What every command shares: declaring arguments, streams, and printing diagnostics. It hides
 * picocli, whose programmatic API is used because reading annotations would add half to pm's run
 * time.
 */
@NullMarked
package dev.pmtool.cli.shell;

import org.jspecify.annotations.NullMarked;
