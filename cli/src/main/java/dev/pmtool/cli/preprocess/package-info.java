/** Commands. */
@NullMarked
package dev.pmtool.cli.preprocess;

import org.jspecify.annotations.NullMarked;
