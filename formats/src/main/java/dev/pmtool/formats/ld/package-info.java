/** Linker scripts for GNU ld. Hides ld's syntax and its reserved words. */
@NullMarked
package dev.pmtool.formats.ld;

import org.jspecify.annotations.NullMarked;
