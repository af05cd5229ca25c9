/** The memories of a chip, from a build's Kconfig values. Hides the symbols that describe them. */
@NullMarked
package dev.pmtool.formats.soc;

import org.jspecify.annotations.NullMarked;
