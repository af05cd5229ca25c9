/** The list of layout formats, and what is asked of all of them at once. */
@NullMarked
package dev.pmtool.formats;

import org.jspecify.annotations.NullMarked;
