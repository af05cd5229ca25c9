/** Writes the list of a run's inputs for a build system. Hides Make's quoting. */
@NullMarked
package dev.pmtool.formats.depfile;

import org.jspecify.annotations.NullMarked;
