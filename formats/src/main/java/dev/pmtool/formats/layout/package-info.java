/** Tells layout files apart and hands each to its reader. Hides which formats there are. */
@NullMarked
package dev.pmtool.formats.layout;

import org.jspecify.annotations.NullMarked;
