/** What a layout format has to offer, and what it is given. Knows no format. */
@NullMarked
package dev.pmtool.formats.spi;

import org.jspecify.annotations.NullMarked;
