/** The {@code pm sifli} commands. Hides their arguments from the SiFli format's code. */
@NullMarked
package dev.pmtool.cli.sifli;

import org.jspecify.annotations.NullMarked;
