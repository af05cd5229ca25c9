/**
 * The board that a layout is solved or exported for. Hides which node is which region, and which
 * parts of the board's own partition table must stay.
 */
@NullMarked
package dev.pmtool.formats.dts.board;

import org.jspecify.annotations.NullMarked;
