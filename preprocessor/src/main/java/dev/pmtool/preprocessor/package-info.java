/**
 * The C preprocessor, and C integer expressions. Hides tokens, macro expansion and the search for
 * headers; its users see text, positions and macro values.
 */
@NullMarked
package dev.pmtool.preprocessor;

import org.jspecify.annotations.NullMarked;
