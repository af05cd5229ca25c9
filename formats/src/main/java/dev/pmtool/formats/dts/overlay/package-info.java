/**
 * Exports a layout as a devicetree overlay. Hides how partitions nest into nodes, and the bindings'
 * spelling.
 */
@NullMarked
package dev.pmtool.formats.dts.overlay;

import org.jspecify.annotations.NullMarked;
