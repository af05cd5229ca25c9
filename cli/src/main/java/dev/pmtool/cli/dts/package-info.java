/** Commands. */
@NullMarked
package dev.pmtool.cli.dts;

import org.jspecify.annotations.NullMarked;
