/** Text as the user wrote it, and positions in it. Hides where the text is stored. */
@NullMarked
package dev.pmtool.model.source;

import org.jspecify.annotations.NullMarked;
