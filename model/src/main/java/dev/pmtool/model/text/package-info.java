/** How pm spells names and words in what it writes. Hides which characters are safe where. */
@NullMarked
package dev.pmtool.model.text;

import org.jspecify.annotations.NullMarked;
