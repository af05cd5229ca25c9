/** The command that turns a devicetree into macros, and the devicetree arguments of others. */
@NullMarked
package dev.pmtool.cli.dts;

import org.jspecify.annotations.NullMarked;
