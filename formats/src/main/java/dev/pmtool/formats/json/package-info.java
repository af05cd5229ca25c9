/** pm's own JSON. Hides the JSON library. */
@NullMarked
package dev.pmtool.formats.json;

import org.jspecify.annotations.NullMarked;
