/** Commands. */
@NullMarked
package dev.pmtool.cli.layout;

import org.jspecify.annotations.NullMarked;
