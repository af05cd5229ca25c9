/**
 * The memories of Nordic's chips, by a chip's name or from a build's Kconfig values. Hides their
 * addresses, sizes and drivers.
 */
@NullMarked
package dev.pmtool.formats.soc;

import org.jspecify.annotations.NullMarked;
