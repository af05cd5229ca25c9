/** Devicetree as a layout format: sources and overlays are read, and overlays written. */
@NullMarked
package dev.pmtool.formats.dts;

import org.jspecify.annotations.NullMarked;
