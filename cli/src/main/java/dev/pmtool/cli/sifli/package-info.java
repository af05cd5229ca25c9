/** Commands. */
@NullMarked
package dev.pmtool.cli.sifli;

import org.jspecify.annotations.NullMarked;
