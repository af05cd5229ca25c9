/**
 * Exports a layout as a devicetree overlay. Hides how partitions nest into nodes, and the bindings'
 * spelling.
 */
@NullMarked
package dev.pmtool.formats.overlay;

import org.jspecify.annotations.NullMarked;
