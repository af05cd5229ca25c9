/** Commands. */
@NullMarked
package dev.pmtool.cli.report;

import org.jspecify.annotations.NullMarked;
