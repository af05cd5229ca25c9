/**
 * Intel HEX files, and merging them by a layout. Hides records, address extension and how sparse
 * data is stored.
 */
@NullMarked
package dev.pmtool.formats.hex;

import org.jspecify.annotations.NullMarked;
