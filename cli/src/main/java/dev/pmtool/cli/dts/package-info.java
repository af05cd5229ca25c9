/** {@code pm dts macros}, and the devicetree options of others. Hides how a board is read. */
@NullMarked
package dev.pmtool.cli.dts;

import org.jspecify.annotations.NullMarked;
