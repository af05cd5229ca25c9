/** What a partition is and where it lies. Hides which file format it came from. */
@NullMarked
package dev.pmtool.model.layout;

import org.jspecify.annotations.NullMarked;
