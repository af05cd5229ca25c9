/** Commands. */
@NullMarked
package dev.pmtool.cli.solve;

import org.jspecify.annotations.NullMarked;
