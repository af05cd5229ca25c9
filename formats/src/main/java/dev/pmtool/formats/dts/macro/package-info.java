/**
 * Zephyr's legacy {@code DT_*} macros. Hides how they are named and spelt; every value comes from
 * the {@code hardware} layer.
 */
@NullMarked
package dev.pmtool.formats.dts.macro;

import org.jspecify.annotations.NullMarked;
